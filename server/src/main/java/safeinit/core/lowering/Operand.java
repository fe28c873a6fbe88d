package safeinit.core.lowering;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.source.Span;
import safeinit.symbols.Type;
import safeinit.syntax.Arguments;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/**
 * An argument on its way to a parameter. It is lowered once: early if its type is needed to choose
 * an overload, and else when the parameter's type is known.
 */
final class Operand {
  final Span span;
  final @Nullable String name;
  final boolean spread;
  private final @Nullable Term term;
  private @Nullable Typed value;
  private Type expectedByAll = Type.UNKNOWN;

  private Operand(
      Span span,
      @Nullable String name,
      boolean spread,
      @Nullable Term term,
      @Nullable Typed value) {
    this.span = span;
    this.name = name;
    this.spread = spread;
    this.term = term;
    this.value = value;
  }

  static Operand of(Term term) {
    return new Operand(term.span(), null, false, term, null);
  }

  static Operand of(Arguments.Argument argument) {
    String name = argument.name() == null ? null : argument.name().text();
    return new Operand(argument.value().span(), name, argument.spread(), argument.value(), null);
  }

  static Operand lowered(Span span, Typed value) {
    return new Operand(span, null, false, null, value);
  }

  /** How many parameters it has if it is a function literal: -1 if it is none, 1 for cases. */
  int lambdaArity() {
    Term inner = term;
    while (inner instanceof Term.Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Term only) {
      inner = only;
    }
    return inner instanceof Term.Lambda lambda
        ? lambda.parameters().size()
        : inner instanceof Term.Cases ? 1 : -1;
  }

  /** The type in {@code classOf[T]}, if that is what it is. */
  @Nullable TypeTree classLiteral() {
    return term instanceof Term.TypeApply applied
            && applied.function() instanceof Term.Ident function
            && function.name().equals("classOf")
            && applied.arguments().size() == 1
        ? applied.arguments().get(0)
        : null;
  }

  boolean isBlock() {
    return term instanceof Term.Block;
  }

  boolean isLambda() {
    return lambdaArity() >= 0;
  }

  boolean isName() {
    return term instanceof Term.Ident || term instanceof Term.Select;
  }

  /** Says that every overload takes a function here. */
  void expectFunction(Type function) {
    expectedByAll = function;
  }

  Typed lower(Lowering lowering, Context context, Type expected) {
    if (value == null) {
      Type wanted = expected.isKnown() ? expected : expectedByAll;
      value = lowering.terms.lower(Objects.requireNonNull(term), context, wanted);
      String procedure = isName() && !wanted.isKnown() ? procedureCalledBy(value) : null;
      if (procedure != null) {
        value =
            lowering.assume(
                Assumption.Kind.METHOD_IS_CALLED,
                span,
                procedure,
                new Typed(value.expr(), Type.UNKNOWN));
      }
    }
    return value;
  }

  /** As an argument, the bare name of {@code def close(): Unit} is most likely a callback. */
  private static @Nullable String procedureCalledBy(Typed value) {
    return value.type().equals(Type.UNIT)
            && value.expr() instanceof Expr.Call call
            && call.selector() instanceof Selector.Virtual virtual
            && !virtual.member().shape().clauses().isEmpty()
        ? virtual.name()
        : null;
  }

  Typed adapted(Lowering lowering, Context context, Type expected) {
    if (value == null) {
      value = lowering.terms.adapted(Objects.requireNonNull(term), context, expected);
      return value;
    }
    return lowering.givens.convert(span, value, expected, context);
  }
}
