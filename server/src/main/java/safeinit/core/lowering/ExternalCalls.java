package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** Lowers calls of code without source, with the library table's help. */
final class ExternalCalls {
  private final Lowering lowering;

  ExternalCalls(Lowering lowering) {
    this.lowering = lowering;
  }

  Typed tuple(Span span, List<Typed> parts) {
    Type.External type = Type.tuple(parts.stream().map(Typed::type).toList());
    String listed = Library.isTuple(type.name()) ? type.name() : "List";
    return new Typed(
        new Expr.LibraryCall(
            lowering.site(span), listed, Library.NEW, parts.stream().map(Typed::expr).toList()),
        type);
  }

  /** A library's function, value or companion, by its qualified name. */
  Typed named(String name, Application application, Context context, Type expected) {
    int dot = name.lastIndexOf('.');
    String method = name.substring(dot + 1);
    String owner = dot < 0 ? Library.PREDEF : name.substring(0, dot);
    Behaviour behaviour = Library.behaviour(Library.listed(owner), method);
    boolean listed = behaviour != null;
    if (Constants.isLimitOfNumber(owner, method) && application.lists().isEmpty()) {
      return new Typed(Constants.FOLDED, Type.named(owner));
    }
    if (method.equals("apply") && dot >= 0) {
      return construct(owner, application, context, expected);
    }
    if (behaviour != null
        && behaviour.is(Behaviour.Trait.SUMMONS)
        && application.lists().isEmpty()) {
      Type wanted = application.types().isEmpty() ? expected : application.types().get(0);
      Typed found = lowering.givens.supply(application.span(), wanted, context);
      return new Typed(found == null ? Expr.UNKNOWN : found.expr(), wanted);
    }
    if (listed
        && application.lists().isEmpty()
        && expected.isFunction()
        && dot < 0) { // As in `foreach(println)`.
      return asFunction(name, application.span(), context, expected);
    }
    if (behaviour != null
        && behaviour.is(Behaviour.Trait.NULLARY)
        && !behaviour.isCurried()
        && !application.lists().isEmpty()) {
      Typed value =
          staticCall(owner, method, Application.none(application.span()), context, Type.UNKNOWN);
      return lowering.calls.applyValue(value, application.after(0), context, expected);
    }
    Behaviour creation = Library.behaviour(Library.listed(name), Library.NEW);
    if (creation != null
        && creation.is(Behaviour.Trait.NULLARY)
        && !application.types().isEmpty()) {
      // As in `Flow[Int]`, type arguments alone are enough to call `apply`.
      return construct(name, application, context, expected);
    }
    if (!listed && application.lists().isEmpty()) {
      return Typed.UNKNOWN;
    }
    if (!listed && !method.isEmpty() && Character.isUpperCase(method.charAt(0))) {
      return construct(name, application, context, expected);
    }
    return staticCall(
        dot < 0 && !listed ? Library.UNLISTED : owner, method, application, context, expected);
  }

  private Typed asFunction(String name, Span span, Context context, Type expected) {
    Variable parameter = lowering.temporary(span);
    Operand operand =
        Operand.lowered(span, new Typed(Lowering.read(parameter, context), expected.argument(0)));
    Typed call =
        named(
            name,
            Application.of(span, List.of(Operands.of(List.of(operand)))),
            context,
            Type.UNKNOWN);
    return new Typed(
        lowering.functions.function(
            span, Routine.Kind.LAMBDA, List.of(parameter), call.expr(), context),
        Type.function(List.of(expected.argument(0)), call.type(), false));
  }

  Typed construct(String name, Application application, Context context, Type expected) {
    List<Operands> lists = application.lists();
    if (lists.size() > 1 && lowering.isCalculus()) { // `Array(a, b)(0)` reads an element.
      Application first =
          new Application(application.span(), application.types(), lists.subList(0, 1));
      Typed array = construct(name, first, context, Type.UNKNOWN);
      return lowering.calls.applyValue(array, application.after(1), context, expected);
    }
    Typed made = staticCall(name, Library.NEW, application, context, expected);
    return made.type().isKnown() || !Library.isStandard(name)
        ? made
        : new Typed(made.expr(), new Type.External(name, application.types()));
  }

  private Typed staticCall(
      String owner, String method, Application application, Context context, Type expected) {
    String listed = Library.listed(owner);
    Behaviour behaviour = Library.behaviour(listed, method);
    Type own = new Type.External(owner, application.types());
    Expr reflected =
        behaviour != null && behaviour.is(Behaviour.Trait.REFLECTS)
            ? new ReflectiveCreation(lowering, application, context).keptBy(listed, method)
            : null;
    if (reflected != null) {
      return new Typed(reflected, own.erased());
    }
    List<Typed> arguments =
        arguments(
            behaviour, own, method.equals(Library.NEW) ? owner : method, application, context);
    List<Expr> passed = expressions(arguments);
    String name = method;
    if (method.equals(Library.NEW) && isSpread(application) && Library.isCollection(listed)) {
      name = "from";
      behaviour = Library.behaviour(listed, name);
    }
    Type type = LibraryTypes.result(behaviour, own, arguments);
    if (!application.types().isEmpty() && Subtyping.sameClass(type, own)) {
      type = own;
    }
    type = derive(behaviour, type, arguments, passed, application, context, expected);
    // In `val days: TreeSet[Day] = TreeSet.empty`, only the expected type tells the elements.
    Type made =
        application.types().isEmpty() && Subtyping.sameClass(expected, own) ? expected : own;
    passed.addAll(lowering.givens.neededBy(behaviour, made, arguments, application, context));
    return new Typed(
        new Expr.LibraryCall(lowering.site(application.span()), listed, name, passed), type);
  }

  /** A member that the sources do not declare for the receiver's type. */
  Typed member(Typed owner, String name, Application application, Context context) {
    return member(owner, name, Selector.Named.Origin.RECEIVER, application, context);
  }

  Typed member(
      Typed owner,
      String name,
      Selector.Named.Origin origin,
      Application application,
      Context context) {
    Type type = LibraryTypes.libraryView(owner.type(), name);
    String library = type instanceof Type.External external ? external.name() : Library.UNLISTED;
    String listed = Library.listed(library);
    if ((type.isFunction() || type.isContextFunction())
        && name.equals("apply")
        && !application.lists().isEmpty()) {
      return applyFunction(owner, type, application, context);
    }
    Behaviour behaviour = Library.behaviour(listed, name);
    // Further lists are for the result, but for the few methods that are curried.
    int taken =
        behaviour != null && behaviour.isCurried()
            ? application.lists().size()
            : Math.min(1, application.lists().size());
    boolean part = type.isNumbered("Tuple") && name.matches("_\\d");
    if (behaviour == null && !name.equals("apply") && !part) {
      taken = application.lists().size();
    } else if (part
        || (behaviour != null && behaviour.is(Behaviour.Trait.NULLARY) && !behaviour.isCurried())) {
      taken = 0;
    }
    Application own =
        new Application(
            application.span(), application.types(), application.lists().subList(0, taken));
    List<Typed> arguments = arguments(behaviour, type, name, own, context);
    List<Expr> passed = expressions(arguments);
    Site site = lowering.site(application.span());
    if (behaviour != null && behaviour.is(Behaviour.Trait.BYNAME_RECEIVER)) {
      passed.add(lowering.functions.byName(application.span(), owner.expr(), context));
      return new Typed(
          new Expr.LibraryCall(site, behaviour.type(), name, passed), Type.named(behaviour.type()));
    }
    Type result =
        part
            ? type.argument(name.charAt(1) - '1')
            : LibraryTypes.result(
                behaviour,
                behaviour != null && behaviour.gives().contains(Behaviour.Flow.SELF)
                    ? owner.type()
                    : type,
                arguments);
    if (Set.of("+", "-", "*", "/", "%").contains(name) && arguments.size() == 1) {
      Type promoted = Subtyping.promoted(type, arguments.get(0).type());
      result = promoted.isKnown() ? promoted : result;
    }
    result = derive(behaviour, result, arguments, passed, own, context, Type.UNKNOWN);
    passed.addAll(lowering.givens.neededBy(behaviour, type, arguments, application, context));
    Typed call =
        new Typed(
            new Expr.Call(site, owner.expr(), new Selector.Named(name, listed, origin), passed),
            result);
    return lowering.calls.applyValue(call, application.after(taken), context, Type.UNKNOWN);
  }

  /**
   * {@code path.name} where a function is expected. If it is a method, the function reads the path
   * only when it is called; if it is a value, the path is read now.
   */
  Typed memberAsFunction(
      Typed owner, String name, Application application, Context context, Type expected) {
    Span span = application.span();
    Type type = LibraryTypes.libraryView(owner.type(), name);
    Behaviour behaviour =
        type instanceof Type.External external
            ? Library.behaviour(Library.listed(external.name()), name)
            : null;
    if (lowering.isCalculus()
        || type.isNumbered("Tuple")
        || LibraryTypes.elementOf(type).isFunction()
        || (behaviour != null && behaviour.is(Behaviour.Trait.NULLARY))) {
      return member(owner, name, application, context);
    }
    if (behaviour == null) {
      return member(
          lowering.assume(Assumption.Kind.MEMBER_IS_VALUE, span, name, owner),
          name,
          application,
          context);
    }
    List<Type> types =
        expected.arguments().subList(0, Math.max(0, expected.arguments().size() - 1));
    List<Variable> parameters = types.stream().map(unused -> lowering.temporary(span)).toList();
    List<Operand> operands = new ArrayList<>();
    for (Variable parameter : parameters) {
      operands.add(
          Operand.lowered(
              span, new Typed(Lowering.read(parameter, context), types.get(operands.size()))));
    }
    Typed call = member(owner, name, Application.of(span, List.of(Operands.of(operands))), context);
    return new Typed(
        lowering.functions.function(span, Routine.Kind.LAMBDA, parameters, call.expr(), context),
        Type.function(types, call.type(), false));
  }

  private Typed applyFunction(Typed function, Type type, Application application, Context context) {
    List<Expr> arguments = new ArrayList<>();
    for (Operand operand : application.lists().get(0).values()) {
      Type formal =
          arguments.size() < type.arguments().size() - 1
              ? type.argument(arguments.size())
              : Type.UNKNOWN;
      Expr value =
          operand
              .adapted(
                  lowering, formal.isByName() ? context.delayed() : context, formal.withoutByName())
              .expr();
      arguments.add(
          formal.isByName() ? lowering.functions.byName(operand.span, value, context) : value);
    }

    Selector apply = new Selector.Named("apply", "Function1", Selector.Named.Origin.RECEIVER);
    Typed result =
        new Typed(
            new Expr.Call(lowering.site(application.span()), function.expr(), apply, arguments),
            type.lastArgument());
    return lowering.calls.applyValue(result, application.after(1), context, Type.UNKNOWN);
  }

  /** Adds the implicit arguments of a derived codec, and gives the codec's type. */
  private Type derive(
      @Nullable Behaviour behaviour,
      Type type,
      List<Typed> arguments,
      List<Expr> passed,
      Application application,
      Context context,
      Type expected) {
    if (behaviour == null || behaviour.derives().isEmpty()) {
      return type;
    }
    Type product =
        application.types().isEmpty()
            ? expected.lastArgument()
            : application.types().get(application.types().size() - 1);
    if (!arguments.isEmpty()) {
      Type factory = arguments.get(0).type();
      ClassSymbol companion = factory instanceof Type.Of of ? of.cls().companion() : null;
      product = companion != null ? companion.rawType() : factory.lastArgument();
    }
    passed.addAll(lowering.givens.forFields(application.span(), behaviour, product, context));
    return Type.named(behaviour.type(), product);
  }

  List<Expr> constructorArguments(String cls, Application application, Context context) {
    return expressions(arguments(null, Type.named(cls), cls, application, context));
  }

  /** The arguments of all lists. One that may be by-name is only assumed to run now. */
  private List<Typed> arguments(
      @Nullable Behaviour behaviour,
      Type receiver,
      String method,
      Application application,
      Context context) {
    List<Typed> arguments = new ArrayList<>();
    int count = 0;
    for (Operands list : application.lists()) {
      count += list.values().size();
    }
    for (Operands list : application.lists()) {
      List<Operand> operands = list.values();
      Span tuple = list.whole();
      if (tuple != null && behaviour != null) {
        List<Typed> parts =
            operands.stream().map(part -> part.lower(lowering, context, Type.UNKNOWN)).toList();
        operands = List.of(Operand.lowered(tuple, tuple(tuple, parts)));
      }

      // What a method needs comes in a list of its own, after the first.
      boolean contextual =
          list.isUsing()
              || (behaviour != null && !behaviour.needs().isEmpty() && !arguments.isEmpty());

      for (Operand operand : operands) {
        boolean byName =
            !contextual
                && behaviour != null
                && (behaviour.is(Behaviour.Trait.BYNAME_SECOND_LIST)
                    ? application.lists().indexOf(list) == 1
                    : behaviour.delays(arguments.size(), count));
        boolean mayBeFunction =
            operand.isLambda()
                || (operands.size() == 1
                    && list.equals(application.lists().get(application.lists().size() - 1)));
        Type expected =
            mayBeFunction && !byName
                ? LibraryTypes.function(
                    behaviour, receiver, arguments, operand.isLambda() ? operand.lambdaArity() : 1)
                : Type.UNKNOWN;
        if (behaviour == null && mayBeFunction && operand.isName() && suggestsCallback(method)) {
          expected = Type.function(List.of(Type.UNKNOWN), Type.UNKNOWN, false);
        }
        Typed value = operand.lower(lowering, byName ? context.delayed() : context, expected);
        if (behaviour == null
            && !isArithmetic(method, value.type())
            && mayBeByName(operand, list, application, receiver, method)) {
          value =
              lowering.assume(Assumption.Kind.ARGUMENT_RUNS_NOW, application.span(), method, value);
        }
        boolean delayed = byName && !(value.expr() instanceof Expr.Lambda);
        arguments.add(
            delayed
                ? new Typed(
                    lowering.functions.byName(operand.span, value.expr(), context), value.type())
                : value);
      }
    }
    return arguments;
  }

  /**
   * Without a signature, only a plain argument of an ordinary call counts as evaluated at once. The
   * methods that a class inherits from a framework are not ordinary: they are its vocabulary for
   * tests, routes, grammars and logging, which is mostly by-name.
   */
  private static boolean mayBeByName(
      Operand operand, Operands list, Application application, Type receiver, String method) {
    boolean inherited = !receiver.classes().stream().allMatch(ClassSymbol::isCompiled);
    boolean plain = application.isPlain(operand, list, method) && !inherited;
    // The table lists all by-name parameters of the methods that it knows, and Java has none.
    return !plain
        && !list.isUsing()
        && UnseenMembers.in(receiver, method) != UnseenMembers.Presence.PRESENT;
  }

  /**
   * Whether methods of this name usually take a function: a listener's, or one that futures and
   * collections have. Then {@code a.b} may be a method that is passed on, and not a read.
   */
  private static boolean suggestsCallback(String method) {
    return (method.length() > 2
            && method.startsWith("on")
            && Character.isUpperCase(method.charAt(2)))
        || Stream.of("Future", "List")
            .map(owner -> Library.behaviour(owner, method))
            .anyMatch(
                known ->
                    known != null
                        && !known.is(Behaviour.Trait.BYNAME)
                        && (known.is(Behaviour.Trait.RUNS) || known.is(Behaviour.Trait.LATER)));
  }

  /** No library takes a number or a string by name in order to add or compare it. */
  private static boolean isArithmetic(String method, Type operand) {
    return Set.of("+", "-", "*", "/", "%", "<", ">", "<=", ">=").contains(method)
        && Subtyping.isPrimitive(operand)
        && !operand.equals(Type.UNIT);
  }

  private static boolean isSpread(Application application) {
    return application.lists().stream()
        .flatMap(list -> list.values().stream())
        .anyMatch(operand -> operand.spread);
  }

  private static List<Expr> expressions(List<Typed> values) {
    List<Expr> expressions = new ArrayList<>(values.size());
    values.forEach(value -> expressions.add(value.expr()));
    return expressions;
  }
}
