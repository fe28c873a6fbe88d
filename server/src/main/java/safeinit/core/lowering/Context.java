package safeinit.core.lowering;

import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.LocalNames;
import safeinit.symbols.Scope;

/**
 * Where an expression stands.
 *
 * @param exit the method that a {@code return} leaves
 * @param inLambda whether a lambda lies between that method and here
 */
record Context(Scope scope, Exit exit, boolean inLambda) {
  /** A method's variable for returns from its lambdas, made when the first is met. */
  static final class Exit {
    final Routine method;
    @Nullable Variable returned;

    Exit(Routine method) {
      this.method = method;
    }
  }

  static Context of(Routine method, Scope scope) {
    return new Context(scope, new Exit(method), false);
  }

  @Nullable ClassSymbol home() {
    return scope.home();
  }

  Context in(Scope inner) {
    return new Context(inner, exit, inLambda);
  }

  Context with(LocalNames names) {
    return in(scope.nested(names));
  }

  Context delayed() {
    return new Context(scope, exit, true);
  }
}
