package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.source.Span;
import safeinit.symbols.LocalNames;
import safeinit.symbols.Member;
import safeinit.symbols.Scope;
import safeinit.symbols.Signature;
import safeinit.symbols.Substitution;
import safeinit.symbols.Type;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Lowers whatever becomes a routine: methods, lambdas and by-name arguments. */
final class Functions {
  private final Lowering lowering;

  Functions(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Defines the routine and those of its default arguments, and gives the type of its body. */
  Type method(
      Routine routine,
      Definition.Method tree,
      Signature signature,
      Scope scope,
      IntFunction<@Nullable Routine> defaults) {
    LocalNames names = new LocalNames();
    Context context = Context.of(routine, scope).with(names);
    List<LocalValue> parameters = parameters(tree, signature, context, names, defaults);
    Term body = tree.body();
    Typed result =
        body == null ? Typed.UNKNOWN : lowering.terms.adapted(body, context, signature.result());
    if (isPlaceholder(body, result)) {
      result = new Typed(Expr.UNKNOWN, result.type());
    }
    Site site =
        routine.index() == 0 ? Site.nameOf(routine.member()) : lowering.site(tree.name().span());

    Member member = routine.member();
    Expr code =
        routine.index() != 0
            ? HiddenStarts.ofNestedRoutine(member, site, result.expr())
            : HiddenStarts.ofBody(member, site, result.expr());
    lowering.define(
        routine,
        new Code(
            site,
            tree.name().text(),
            scope.home(),
            variables(parameters),
            code,
            context.exit().returned));
    return result.type();
  }

  /**
   * A body that only names a method which never returns stands for code that a compiler plugin or a
   * linker supplies, as {@code = extern} and {@code = js.native} do.
   */
  private boolean isPlaceholder(@Nullable Term body, Typed lowered) {
    return (body instanceof Term.Ident || body instanceof Term.Select)
        && lowered.type().equals(Type.NOTHING)
        && !lowering.isCalculus()
        && lowered.expr() instanceof Expr.Call call
        && call.receiver() instanceof Expr.Global
        && call.selector() instanceof Selector.Virtual virtual
        && virtual.member().kind() == Member.Kind.METHOD
        && virtual.member().shape().clauses().isEmpty();
  }

  /** Declares the parameters in {@code names}. A default argument sees the lists before its own. */
  List<LocalValue> parameters(
      Definition.Method tree,
      Signature signature,
      Context context,
      LocalNames names,
      IntFunction<@Nullable Routine> defaults) {
    // The arguments of an inline method are put in the place of its parameters.
    boolean inline = tree.modifiers().has(Modifier.INLINE);
    List<LocalValue> declared = new ArrayList<>();
    for (Parameter.Clause clause : tree.clauses()) {
      List<Variable> earlier = variables(declared);
      for (Parameter parameter : clause.parameters()) {
        Type type = signature.parameter(declared.size());
        Term value = parameter.defaultValue();
        Routine routine = value == null ? null : defaults.apply(declared.size());
        if (value != null && routine != null) {
          Expr body = lowering.terms.adapted(value, context, type).expr();
          lowering.define(
              routine,
              new Code(
                  lowering.site(value.span()),
                  parameter.name().text(),
                  context.home(),
                  earlier,
                  body,
                  null));
        }
        declared.add(
            new LocalValue(
                lowering.variable(parameter.name(), false),
                context,
                type,
                inline || parameter.type() instanceof TypeTree.ByName,
                clause.contextual()));
      }
      declared.subList(earlier.size(), declared.size()).forEach(names::add);
    }
    return declared;
  }

  Typed lambda(Term.Lambda lambda, Context outer, Type expected) {
    LocalNames names = new LocalNames();
    Context context = outer.with(names).delayed();
    List<Parameter> written = lambda.parameters();
    List<Type> given = parameterTypes(expected, written.size());
    List<Type> types = new ArrayList<>();
    List<LocalValue> parameters = new ArrayList<>();
    for (Parameter parameter : written) {
      Type passed = given.get(parameters.size());
      Type type =
          parameter.type() == null
              ? passed.withoutByName()
              : TypeResolver.resolve(parameter.type(), outer.scope());
      boolean byName = passed.isByName() || parameter.type() instanceof TypeTree.ByName;
      types.add(byName ? Type.byName(type) : type);
      boolean implicit = lambda.contextual() || parameter.modifiers().has(Modifier.IMPLICIT);
      LocalValue value =
          new LocalValue(
              lowering.variable(parameter.name(), false), context, type, byName, implicit);
      parameters.add(value);
      names.add(value);
    }
    Typed body = lowering.terms.body(lambda.body(), context, resultType(expected));

    return new Typed(
        function(lambda.span(), Routine.Kind.LAMBDA, variables(parameters), body.expr(), context),
        Type.function(types, body.type(), lambda.contextual()));
  }

  /** With several parameters, the cases match their tuple. */
  Typed cases(Term.Cases cases, Context outer, Type expected) {
    Context context = outer.delayed();
    int count = expected.isFunction() ? Math.max(1, expected.arguments().size() - 1) : 1;
    List<Type> types = parameterTypes(expected, count);
    List<Variable> parameters = new ArrayList<>();
    List<Typed> parts = new ArrayList<>();
    for (Type type : types) {
      Variable parameter = lowering.temporary(cases.span());
      parameters.add(parameter);
      Expr read = Lowering.read(parameter, context);
      parts.add(
          new Typed(
              type.isByName() ? new Expr.Force(parameter.site(), read) : read,
              type.withoutByName()));
    }
    Typed scrutinee = count == 1 ? parts.get(0) : lowering.externals.tuple(cases.span(), parts);
    Typed body =
        lowering.patterns.match(
            cases.span(), scrutinee, cases.cases(), context, resultType(expected));
    return new Typed(
        function(cases.span(), Routine.Kind.LAMBDA, parameters, body.expr(), context),
        Type.function(types, body.type(), false));
  }

  /**
   * {@code m _} is a function even if {@code m} takes no arguments, or if nothing is known of it.
   */
  Typed eta(Term.Eta eta, Context context) {
    Typed value =
        lowering.calls.lower(eta.method(), context, Type.function(List.of(), Type.UNKNOWN, false));
    Expr bare = value.expr() instanceof Expr.Assumed assumed ? assumed.body() : value.expr();
    if (!(bare instanceof Expr.Call call
        && call.arguments().isEmpty()
        && References.isPath(call.receiver()))) {
      return value;
    }
    return new Typed(
        function(eta.span(), Routine.Kind.LAMBDA, List.of(), value.expr(), context),
        call.selector() instanceof Selector.Named
            ? Type.UNKNOWN
            : Type.function(List.of(), value.type(), false));
  }

  /** Where a context function is expected, the expression is its body. */
  Typed contextual(Term body, Context context, Type expected) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 1; i < expected.arguments().size(); i++) {
      parameters.add(
          new Parameter(
              body.span(), Modifiers.NONE, new Name(body.span(), "given$" + i), null, null));
    }
    return lambda(new Term.Lambda(body.span(), parameters, true, body), context, expected);
  }

  /**
   * An argument that is not evaluated before the call. One that is delayed already is passed on.
   */
  Expr byName(Span span, Expr value, Context context) {
    if (value instanceof Expr.Widen widen) {
      return new Expr.Widen(byName(span, widen.argument(), context), widen.height());
    }
    if (value instanceof Expr.Force force && force.delayed() instanceof Expr.Local) {
      return force.delayed();
    }
    boolean doesNothing =
        (value instanceof Expr.Literal || value instanceof Expr.Unknown)
            && !HiddenStarts.isInStaticField(lowering.member);
    return doesNothing
        ? value
        : Expr.block(
            readAtOnce(value), function(span, Routine.Kind.BY_NAME, List.of(), value, context));
  }

  /** The function that Scala 2 passes in the place of a by-name argument which only calls it. */
  private List<Expr> readAtOnce(Expr argument) {
    return argument instanceof Expr.Call call
            && call.selector().name().equals("apply")
            && call.arguments().isEmpty()
            && call.receiver() instanceof Expr.Call function
            && function.selector() instanceof Selector.Virtual virtual
            && References.isPath(function)
            && lowering.follows(LanguageRule.BY_NAME_CALL_READS_FUNCTION)
            && virtual.member().type().isFunction()
        ? List.of(function)
        : List.of();
  }

  Expr function(
      Span span, Routine.Kind kind, List<Variable> parameters, Expr body, Context context) {
    Routine routine = lowering.newRoutine(kind);
    Site site = lowering.site(span);
    lowering.define(
        routine,
        new Code(
            site,
            "",
            context.home(),
            parameters,
            HiddenStarts.ofNestedRoutine(lowering.member, site, body),
            null));
    return new Expr.Lambda(site, routine);
  }

  /** From a function type, or from the one abstract method of a trait; a tuple may be spread. */
  private static List<Type> parameterTypes(Type expected, int count) {
    Type function = asFunction(expected);
    List<Type> types =
        function.arguments().isEmpty()
            ? List.of()
            : function.arguments().subList(0, function.arguments().size() - 1);
    if (types.size() == 1 && count > 1 && types.get(0).isNumbered("Tuple")) {
      types = types.get(0).arguments();
    }
    return types.size() == count ? types : Collections.nCopies(count, Type.UNKNOWN);
  }

  private static Type resultType(Type expected) {
    return asFunction(expected).lastArgument();
  }

  private static Type asFunction(Type expected) {
    if (expected.isFunction() || expected.isContextFunction()) {
      return expected;
    }
    if (expected instanceof Type.Of of) {
      for (Member member : of.cls().declarations().members()) {
        if (member.is(Member.Flag.ABSTRACT) && Library.universal(member.name()) == null) {
          Substitution types = Substitution.seenFrom(expected, of.cls());
          return Type.function(
              types.apply(member.signature().parameters()), types.apply(member.type()), false);
        }
      }
    }
    return Type.UNKNOWN;
  }

  private static List<Variable> variables(List<LocalValue> values) {
    return values.stream().map(LocalValue::variable).toList();
  }
}
