package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Type;
import safeinit.symbols.TypeName;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.TypeTree;

/**
 * Lowers a library call that names a class and its constructor's arguments, such as {@code
 * Props(classOf[Worker], config)}. The arguments are evaluated now, and the result keeps the {@code
 * new}.
 */
record ReflectiveCreation(Lowering lowering, Application application, Context context) {
  /** Null unless the first argument is a class with source. */
  @Nullable Expr keptBy(String owner, String method) {
    List<Operand> written =
        application.lists().size() == 1 ? application.lists().get(0).values() : List.of();
    TypeTree literal = written.isEmpty() ? null : written.get(0).classLiteral();
    TypeName name = literal == null ? null : TypeResolver.nameOf(literal, context.scope());
    if (name == null
        || !(name.symbol() instanceof ClassSymbol cls)
        || cls.isCompiled()
        || !cls.isStatic()
        || cls.isAbstract()
        || written.stream().anyMatch(operand -> operand.spread)
        || cls.constructors().size() != 1
        || cls.constructor().shape().arity() != written.size() - 1) {
      return null;
    }
    Span span = application.span();
    List<Expr> prelude = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (Operand operand : written.subList(1, written.size())) {
      arguments.add(
          lowering.share(
              operand.lower(lowering, context, Type.UNKNOWN).expr(),
              operand.span,
              context,
              prelude));
    }
    Expr creation = new Expr.New(lowering.site(span), cls.constructor(), Outer.NONE, arguments);
    // A local method, since the compiler makes no lambda here that would need its object.
    Routine routine = lowering.newRoutine(Routine.Kind.LOCAL_METHOD);
    Site site = lowering.site(span);
    lowering.define(
        routine, new Code(site, "new " + cls.name(), context.home(), List.of(), creation, null));
    Expr creator = new Expr.Lambda(site, routine);
    return Expr.block(
        prelude, new Expr.LibraryCall(lowering.site(span), owner, method, List.of(creator)));
  }
}
