package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Neighbourhood;
import safeinit.symbols.Path;
import safeinit.symbols.Shape;
import safeinit.symbols.Type;
import safeinit.symbols.TypeName;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Template;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Lowers whatever calls a constructor: {@code new}, parents, and what a case class is given. */
final class Instantiation {
  private final Lowering lowering;

  Instantiation(Lowering lowering) {
    this.lowering = lowering;
  }

  /** The class whose companion the path is. */
  static @Nullable ClassSymbol classMadeBy(Path path) {
    if (path instanceof Path.Factory factory) {
      return factory.cls();
    }
    return path.type() instanceof Type.Of of && of.cls().isObject() ? of.cls().companion() : null;
  }

  Typed create(Term.New creation, Context context, Type expected) {
    Template.Parent parent = creation.parent();
    return create(
        nameOf(parent, context),
        applicationOf(creation.span(), parent, context),
        context,
        expected);
  }

  Typed create(TypeName name, Application application, Context context, Type expected) {
    Type type = TypeResolver.apply(name.symbol(), application.types());
    if (type instanceof Type.Of of && hasListedConstructor(of.cls())) {
      return new Typed(
          lowering
              .externals
              .construct(of.cls().qualifiedName(), application, context, expected)
              .expr(),
          type);
    }
    if (type instanceof Type.Of of) {
      Outer outer =
          lowering.references.outerOf(of.cls(), name.prefix(), application.span(), context);
      return construct(
          of.cls(),
          outer,
          new Application(application.span(), of.arguments(), application.lists()),
          context,
          expected);
    }
    String library = type instanceof Type.External external ? external.name() : Library.UNLISTED;
    return lowering.externals.construct(library, application, context, expected);
  }

  Typed anonymous(Term.Anonymous creation, Context context, Type expected) {
    Template template = creation.template();
    Span span = creation.span();
    Span head =
        template.parents().isEmpty()
            ? new Span(span.start(), span.start() + 3)
            : span.through(template.parents().get(0).type().span());
    if (template.parents().isEmpty()
        && expected instanceof Type.Of
        && lowering.member.source().tree().body() == creation) {
      TypeTree declared = lowering.member.source().tree().result();
      if (declared != null) { // `val x: T = new:` extends what is expected.
        template =
            new Template(
                template.early(),
                List.of(new Template.Parent(head, declared, List.of())),
                template.self(),
                template.body());
      }
    }
    Definition.Class tree =
        new Definition.Class(
            span,
            Modifiers.NONE,
            Definition.Class.Kind.CLASS,
            new Name(head, ClassSymbol.ANONYMOUS),
            List.of(),
            List.of(),
            template);
    ClassSymbol cls =
        lowering.declareLocal(tree, context.scope(), Neighbourhood.inBodyOf(lowering.member));
    Expr instance =
        new Expr.New(
            lowering.site(head), cls.constructor(), new Outer.Lexical(context.home()), List.of());
    return new Typed(instance, cls.rawType());
  }

  Body.ParentCall parentCall(Template.Parent parent, Context context) {
    TypeName name = nameOf(parent, context);
    Application application = applicationOf(parent.span(), parent, context);
    Type type = TypeResolver.apply(name.symbol(), application.types());
    if (type instanceof Type.Of of && !of.cls().isCompiled()) {
      Outer outer = lowering.references.outerOf(of.cls(), name.prefix(), parent.span(), context);
      return constructorCall(
          of.cls().constructors(),
          outer,
          new Application(parent.span(), of.arguments(), application.lists()),
          context);
    }
    return libraryParentCall(type, application, context);
  }

  private Body.ParentCall libraryParentCall(Type type, Application application, Context context) {
    ClassSymbol cls =
        type instanceof Type.Of of
            ? of.cls()
            : lowering.member.unit().program().compiled().classBehind(type);
    String name =
        type instanceof Type.External external
            ? external.name()
            : cls != null ? cls.qualifiedName() : Library.UNLISTED;
    Site site = lowering.site(application.span());
    if (cls == null) {
      return new Body.ParentCall.External(
          site,
          Library.listed(name),
          null,
          lowering.externals.constructorArguments(name, application, context));
    }
    Target.Constructor target = choose(cls.constructors(), Outer.NONE, application, context);
    if (type instanceof Type.External || hasListedConstructor(cls)) {
      return new Body.ParentCall.External(
          site,
          Library.listed(name),
          target.member(),
          lowering.externals.constructorArguments(name, application, context));
    }
    Body.ParentCall.Known call =
        new Invocation(lowering, target, application, context).asParentCall(target.member());
    return new Body.ParentCall.External(
        site,
        Library.listed(name),
        target.member(),
        Stream.concat(call.prelude().stream(), call.arguments().stream()).toList());
  }

  private static boolean hasListedConstructor(ClassSymbol cls) {
    String listed = cls.isCompiled() ? Library.listed(cls.qualifiedName()) : Library.UNLISTED;
    return !listed.equals(Library.UNLISTED) && Library.behaviour(listed, Library.NEW) != null;
  }

  /** The {@code this(…)} that a secondary constructor starts with, which calls one before it. */
  Body.ParentCall ownCall(Term.Apply call, Context context) {
    List<Operands> lists = new ArrayList<>();
    for (Term head = call; head instanceof Term.Apply apply; head = apply.function()) {
      lists.add(0, Operands.of(apply.arguments()));
    }
    ClassSymbol cls = lowering.member.owner();
    List<Member> all = cls.constructors();
    List<Member> earlier = all.subList(0, Math.max(1, all.indexOf(lowering.member)));
    return constructorCall(
        earlier, new Outer.Lexical(cls.outer()), Application.of(call.span(), lists), context);
  }

  private Body.ParentCall constructorCall(
      List<Member> constructors, Outer outer, Application application, Context context) {
    Target.Constructor target = choose(constructors, outer, application, context);
    Invocation invocation = new Invocation(lowering, target, application, context);
    Body.ParentCall.Known call = invocation.asParentCall(target.member());
    List<Expr> prelude =
        new ArrayList<>(companionForDefaults(target, invocation, application.span()));
    prelude.addAll(call.prelude());
    return new Body.ParentCall.Known(
        call.site(), call.constructor(), call.outer(), prelude, call.arguments());
  }

  private Typed construct(
      ClassSymbol cls, Outer outer, Application application, Context context, Type expected) {
    Target.Constructor target = choose(cls.constructors(), outer, application, context);
    Invocation invocation = new Invocation(lowering, target, application, context);
    Typed instance =
        invocation
            .chosenFrom(targetsOf(cls.constructors(), outer))
            .lower(application.lists().isEmpty() ? Type.UNKNOWN : expected);
    return instance.after(companionForDefaults(target, invocation, application.span()));
  }

  /** A constructor's default arguments are methods of the companion, so using one starts it. */
  private List<Expr> companionForDefaults(
      Target.Constructor target, Invocation invocation, Span span) {
    ClassSymbol companion = invocation.usesDefaults() ? target.member().owner().companion() : null;
    return companion != null && companion.isStatic()
        ? List.of(new Expr.Global(lowering.site(span), companion))
        : List.of();
  }

  /** The {@code apply} of a case class; unapplied, it is a function. */
  Typed apply(
      ClassSymbol cls, Outer outer, Application application, Context context, Type expected) {
    return new Invocation(
            lowering, new Target.Constructor(cls.constructor(), outer), application, context)
        .lower(expectedOfApply(application, expected));
  }

  private static Type expectedOfApply(Application application, Type expected) {
    return application.lists().isEmpty()
        ? Type.function(List.of(Type.UNKNOWN), Type.UNKNOWN, false)
        : expected;
  }

  /**
   * A call of the {@code apply} or {@code copy} that the compiler provides, if that is what this
   * is.
   */
  @Nullable Typed synthetic(
      Typed owner, String name, Application application, Context context, Type expected) {
    if (name.equals("apply") && owner.type() instanceof Type.Of of && of.cls().isObject()) {
      ClassSymbol cls = of.cls().companion();
      return cls == null || cls.isAbstract()
          ? null
          : applyCompanion(owner, cls, application, context, expected);
    }
    if (name.equals("copy")
        && !lowering.references.declares(owner.type(), name)
        && !application.lists().isEmpty()) {
      for (ClassSymbol cls :
          owner.type().classes().stream().flatMap(c -> c.linearization().stream()).toList()) {
        if (cls.isCase()
            && !cls.isObject()
            && !cls.isLocal()
            && !cls.constructor().shape().clauses().isEmpty()) {
          return copy(owner, cls, application, context);
        }
      }
    }
    return null;
  }

  private @Nullable Typed applyCompanion(
      Typed companion, ClassSymbol cls, Application application, Context context, Type expected) {
    List<Member> written = lowering.references.members(companion, "apply");
    if (CompiledCaseClasses.isCase(cls)) {
      return applyCompiledCompanion(companion, cls, written, application, context, expected);
    }
    if (!cls.isCase()) {
      // Without an `apply`, the call is a `new`, and the companion is not touched.
      return written.isEmpty()
              && !application.lists().isEmpty()
              && !companion.type().classes().get(0).hierarchy().hasUnknownParent()
          ? construct(
              cls,
              outerBeside(cls, companion.expr(), application.span(), context),
              application,
              context,
              expected)
          : null;
    }
    Outer outer = outerBeside(cls, companion.expr(), application.span(), context);
    Target.Constructor made = new Target.Constructor(cls.constructor(), outer);
    List<Target> targets = new ArrayList<>();
    for (Member member : written) {
      if (!member.is(Member.Flag.ABSTRACT)) {
        targets.add(new Target.Method(companion, member, new Selector.Virtual(member), written));
      }
    }
    // When the types cannot tell, an `apply` that calls `apply` does not mean itself.
    targets.add(written.contains(lowering.member) ? 0 : targets.size(), made);
    Target chosen = Overloads.choose(targets, application, lowering, context, expected);
    Invocation invocation =
        new Invocation(lowering, chosen, application, context).chosenFrom(targets);
    if (chosen != made) {
      return invocation.lower(expected);
    }
    List<Expr> use = useOfCompanion(companion.expr());
    Typed instance = invocation.after(use).lower(expectedOfApply(application, expected));
    return use.isEmpty()
        ? instance.after(companionForDefaults(made, invocation, application.span()))
        : instance;
  }

  /** Scala 2 puts the constructor in the place of the generated {@code apply}. */
  private @Nullable Typed applyCompiledCompanion(
      Typed companion,
      ClassSymbol cls,
      List<Member> declared,
      Application application,
      Context context,
      Type expected) {
    if (lowering.follows(LanguageRule.CASE_CLASS_STARTS_COMPANION)
        || hasListedConstructor(cls)
        || declared.stream().noneMatch(CompiledCaseClasses::isGenerated)) {
      return null;
    }
    Outer outer = outerBeside(cls, companion.expr(), application.span(), context);
    Target made = new Target.Constructor(CompiledCaseClasses.constructorOf(cls), outer);
    List<Target> targets = new ArrayList<>();
    for (Member member : declared) {
      if (CompiledCaseClasses.isGenerated(member)) {
        targets.add(made);
      } else if (!member.is(Member.Flag.ABSTRACT)) {
        targets.add(new Target.Method(companion, member, new Selector.Virtual(member), declared));
      }
    }
    return Overloads.choose(targets, application, lowering, context, expected) == made
        ? new Invocation(lowering, made, application, context)
            .chosenFrom(targets)
            .after(useOfCompanion(companion.expr()))
            .lower(expectedOfApply(application, expected))
        : null;
  }

  /** What a case class's generated {@code apply} or its pattern evaluates of the companion. */
  List<Expr> useOfCompanion(Expr companion) {
    boolean namesObject =
        companion instanceof Expr.Global
            || (companion instanceof Expr.Call call
                && call.selector() instanceof Selector.Virtual virtual
                && virtual.member().objectClass() != null);
    if (!namesObject) {
      return References.isPath(companion) && !lowering.follows(LanguageRule.CASE_APPLY_READS_ALIAS)
          ? List.of()
          : List.of(companion);
    }
    lowering.dependsOn(LanguageRule.CASE_CLASS_STARTS_COMPANION, companion);
    return lowering.follows(LanguageRule.CASE_CLASS_STARTS_COMPANION)
        ? List.of(companion)
        : List.of();
  }

  private Outer outerBeside(ClassSymbol cls, Expr companion, Span span, Context context) {
    return !cls.isLocal() && cls.outer() != null && companion instanceof Expr.Call call
        ? new Outer.Instance(call.receiver())
        : lowering.references.outerOf(cls, null, span, context);
  }

  private Typed copy(Typed owner, ClassSymbol cls, Application application, Context context) {
    Span span = application.span();
    List<Expr> prelude = new ArrayList<>();
    Typed original = new Typed(lowering.share(owner.expr(), span, context, prelude), owner.type());
    List<Shape.Slot> slots = cls.constructor().shape().clauses().get(0).slots();
    List<Operand> written = application.lists().get(0).values();
    Map<Shape.Slot, Operand> changed = new HashMap<>();
    for (int i = 0; i < written.size(); i++) {
      changed.put(Overloads.slotOf(written.get(i), i, slots), written.get(i));
    }
    List<Operand> operands = new ArrayList<>();
    for (Shape.Slot slot : slots) {
      Operand operand = changed.get(slot);
      operands.add(
          operand != null
              ? operand
              : Operand.lowered(
                  span, lowering.selections.select(span, original, slot.name(), context)));
    }
    List<Operands> lists = new ArrayList<>(application.lists());
    lists.set(0, Operands.of(operands));
    Outer outer = lowering.references.outerOf(cls, null, span, context);
    return apply(cls, outer, Application.of(span, lists), context, Type.UNKNOWN).after(prelude);
  }

  private Target.Constructor choose(
      List<Member> constructors, Outer outer, Application application, Context context) {
    List<Target> targets = targetsOf(constructors, outer);
    Application applied =
        application.lists().isEmpty()
            ? Application.of(application.span(), List.of(Operands.of(List.of())))
            : application;
    return (Target.Constructor) Overloads.choose(targets, applied, lowering, context, Type.UNKNOWN);
  }

  private static List<Target> targetsOf(List<Member> constructors, Outer outer) {
    // A compiled class declares all its constructors as secondary ones.
    boolean skipsPrimary = constructors.size() > 1 && constructors.get(0).isCompiled();
    return constructors.stream()
        .skip(skipsPrimary ? 1 : 0)
        .<Target>map(one -> new Target.Constructor(one, outer))
        .toList();
  }

  private static TypeName nameOf(Template.Parent parent, Context context) {
    TypeTree tree =
        parent.type() instanceof TypeTree.Annotated annotated ? annotated.type() : parent.type();
    TypeName name = TypeResolver.nameOf(tree, context.scope());
    return name != null ? name : new TypeName(Type.named(Library.UNLISTED), null);
  }

  private Application applicationOf(Span span, Template.Parent parent, Context context) {
    TypeTree head =
        parent.type() instanceof TypeTree.Applied applied ? applied.constructor() : parent.type();
    lowering.named(
        span, head instanceof TypeTree.Select select ? select.name().span() : head.span());
    List<Type> types =
        parent.type() instanceof TypeTree.Applied applied
            ? TypeResolver.all(applied.arguments(), context.scope())
            : List.of();
    return new Application(span, types, parent.arguments().stream().map(Operands::of).toList());
  }
}
