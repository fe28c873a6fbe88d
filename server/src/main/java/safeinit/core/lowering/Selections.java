package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Variable;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Names;
import safeinit.symbols.Path;
import safeinit.symbols.Paths;
import safeinit.symbols.StaticMembers;
import safeinit.symbols.Type;
import safeinit.symbols.TypeMember;
import safeinit.symbols.TypeName;
import safeinit.syntax.Term;

/** Lowers the selection of a member from a value or from {@code super}, with its arguments. */
final class Selections {
  private final Lowering lowering;

  Selections(Lowering lowering) {
    this.lowering = lowering;
  }

  Typed select(Span span, Typed owner, String name, Context context) {
    return member(owner, name, Application.none(span), context, Type.UNKNOWN);
  }

  Typed call(Span span, Typed owner, String name, List<Typed> arguments, Context context) {
    Operands operands =
        Operands.of(arguments.stream().map(value -> Operand.lowered(span, value)).toList());
    return member(owner, name, Application.of(span, List.of(operands)), context, Type.UNKNOWN);
  }

  /** {@code owner.name}, applied. */
  Typed member(Typed owner, String name, Application application, Context context, Type expected) {
    if (name.equals("isInstanceOf") && application.types().size() == 1 && !lowering.isCalculus()) {
      Typed tested =
          new Typed(new Expr.Cast(owner.expr(), application.types().get(0).erased()), Type.UNKNOWN);
      return lowering.externals.member(tested, name, application, context);
    }
    if (name.equals("asInstanceOf") && application.types().size() == 1) {
      Type type = application.types().get(0);
      return lowering.calls.applyValue(
          new Typed(new Expr.Cast(owner.expr(), type.erased()), type),
          application.after(0),
          context,
          expected);
    }
    Type represented = representation(owner.type(), name, context);
    if (represented != null) {
      return member(new Typed(owner.expr(), represented), name, application, context, expected);
    }
    Typed made = lowering.instantiation.synthetic(owner, name, application, context, expected);
    if (made != null) {
      return HiddenStarts.ofGeneratedMethod(owner.type(), name, application.span(), made, lowering);
    }
    List<Member> members = lowering.references.members(owner, name);
    if (!members.isEmpty() && !isOnlyUniversal(members, name, application)) {
      return applyMembers(owner, members, application, context, expected);
    }
    List<Member> declared = lowering.declared.membersBehind(owner.type(), name);
    if (!declared.isEmpty()) {
      return applyMembers(owner, declared, application, context, expected);
    }
    Typed nested =
        members.isEmpty() ? nestedName(owner, name, application, context, expected) : null;
    if (nested != null) {
      return nested;
    }
    if (References.isAliasOfUnseen(owner)
        && application.lists().isEmpty()
        && Character.isUpperCase(name.charAt(0))) {
      return lowering.assume(
          Assumption.Kind.NOT_A_CONSTANT,
          application.span(),
          name,
          lowering.externals.member(owner, name, application, context));
    }
    Typed enriched = lowering.givens.enrich(owner, name, application, context, expected);
    if (enriched != null) {
      return enriched;
    }
    Span span = application.span();
    Typed call = libraryMember(owner, name, application, context, expected);
    call = HiddenStarts.ofListedConversion(owner.type(), name, span, call, lowering, context);
    return HiddenStarts.ofGeneratedMethod(owner.type(), name, span, call, lowering);
  }

  /** A member that only the library table, or nothing at all, describes. */
  Typed libraryMember(
      Typed owner, String name, Application application, Context context, Type expected) {
    return application.lists().isEmpty() && expected.isFunction() && References.isPath(owner.expr())
        ? lowering.externals.memberAsFunction(owner, name, application, context, expected)
        : lowering.externals.member(owner, name, application, context);
  }

  /** Where an opaque type is defined, what it stands for has its members before any extension. */
  private @Nullable Type representation(Type type, String name, Context context) {
    if (!(type instanceof Type.Variable variable
        && variable.owner() instanceof TypeMember opaque)) {
      return null;
    }
    Type inside = opaque.seenFrom(context.scope());
    boolean has =
        inside instanceof Type.External external
            ? Library.behaviour(Library.listed(external.name()), name) != null
                || name.equals(lowering.member.name())
            : inside instanceof Type.Of && lowering.references.declares(inside, name);
    return has ? inside : null;
  }

  /** A class may overload {@code toString} or {@code equals} without overriding it. */
  private static boolean isOnlyUniversal(
      List<Member> members, String name, Application application) {
    int arity = name.equals("equals") ? 1 : 0;
    int passed = application.lists().isEmpty() ? 0 : application.lists().get(0).values().size();
    return Set.of("toString", "equals", "hashCode").contains(name)
        && passed == arity
        && members.stream().noneMatch(member -> member.shape().explicitSlots().size() == arity);
  }

  /** An exported member, or a nested class that is applied. */
  private @Nullable Typed nestedName(
      Typed owner, String name, Application application, Context context, Type expected) {
    if (owner.type().classes().isEmpty()) {
      return null;
    }
    Variable variable = lowering.temporary(application.span());
    Path held = new Path.Local(new LocalValue(variable, context, owner.type(), false, false));
    Names names = Names.of(held, lowering.member.unit());
    Path named = names.term(name);
    // A member of the owner itself gets here only if it may not be used.
    Path path = named instanceof Path.Select select && select.prefix() == held ? null : named;
    TypeName type =
        path == null && !(application.lists().isEmpty() && application.types().isEmpty())
            ? names.type(name)
            : null;
    Typed result =
        path != null
            ? lowering.calls.applyPath(path, application, context, expected)
            : type != null
                ? lowering.instantiation.create(type, application, context, expected)
                : null;
    // A class or a static member in a global object is reached without starting the object.
    boolean untouched =
        owner.expr() instanceof Expr.Global
            && (!(path instanceof Path.Select select)
                || StaticMembers.areHeldBy(select.alternatives().get(0).owner()));
    return result == null || untouched
        ? result
        : result.after(List.of(new Expr.Let(variable, owner.expr())));
  }

  Typed applyMembers(
      Typed owner, List<Member> members, Application application, Context context, Type expected) {
    Typed listed =
        members.stream().allMatch(Member::isCompiled)
            ? lowering.declared.byTable(owner, members, application, context, expected)
            : null;
    if (listed != null) {
      return listed;
    }
    List<Target> targets = new ArrayList<>(members.size());
    for (Member member : members) {
      targets.add(
          new Target.Method(
              owner, member, selectorOf(owner, member, application, context), members));
    }
    Target target = Overloads.choose(targets, application, lowering, context, expected);
    Member member = ((Target.Method) target).member();
    ClassSymbol object = member.objectClass();
    if (object != null && object.isStatic()) {
      return lowering.calls.applyPath(new Path.Global(object), application, context, expected);
    }
    if (object != null
        && owner.expr() instanceof Expr.This
        && application.nameStandsAlone()
        && !lowering.follows(LanguageRule.INNER_OBJECT_LOOKS_ITSELF_UP)
        && context.scope().enclosingClasses().contains(object)) {
      // Inside a member object, the compiler makes its name mean `this`.
      return lowering.calls.applyPath(new Path.This(object), application, context, expected);
    }
    if (member.owner().packageName().equals("scala")
        && Library.isIntrinsicMethod(member.toString())) {
      return Typed.UNKNOWN;
    }
    if (member.isCompiled()
        && member.name().equals("uninitialized")
        && member.owner().packageName().equals("scala.compiletime")) {
      return Typed.UNKNOWN; // It marks a var without an initializer, and is never called.
    }
    if (ConstantFields.isJavaEnumConstant(member) && application.lists().isEmpty()) {
      return new Typed(Expr.UNKNOWN, member.type());
    }
    Optional<Expr> constant = lowering.bodies.inlined(member);
    if (constant.isPresent()) {
      return lowering.calls.applyValue(
          constantRead(owner, member, constant.get(), application.span(), context),
          application,
          context,
          expected);
    }

    if (member.shape().clauses().isEmpty()
        && member.signature().typeParameters().isEmpty()
        && !application.types().isEmpty()) {
      // The type arguments are for the `apply` of the value.
      Typed value =
          new Invocation(
                  lowering,
                  target,
                  Application.none(application.span()).with(application.naming()),
                  context)
              .lower(Type.UNKNOWN);
      return lowering.calls.applyValue(value, application, context, expected);
    }
    if (isForLibraryOverload(target, owner, application)) {
      return lowering.externals.member(
          owner, member.name(), Selector.Named.Origin.LIBRARY, application, context);
    }
    return new Invocation(lowering, target, application, context)
        .chosenFrom(targets)
        .lower(expected);
  }

  private Selector selectorOf(
      Typed owner, Member member, Application application, Context context) {
    if (owner.type() instanceof Type.Of of
        && of.cls().isCompiled()
        && of.cls().isFinal()
        && member.kind() == Member.Kind.METHOD) {
      // Nothing overrides it, so its bytecode is what runs.
      return new Selector.Super(member, of.cls(), true);
    }
    return readsArgument(owner, member, application, context)
        ? new Selector.Super(member, member.owner(), true)
        : new Selector.Virtual(member);
  }

  /** Whether no source takes these arguments, so that they must be for an inherited overload. */
  private static boolean isForLibraryOverload(
      Target closest, Typed owner, Application application) {
    return !application.lists().isEmpty()
        && !Overloads.accepts(closest, application)
        && UnseenMembers.mayHave(owner.type(), closest.name());
  }

  /** Whether a constructor reads its own val parameter here, which no override can change. */
  private boolean readsArgument(
      Typed owner, Member member, Application application, Context context) {
    Member user = lowering.member;
    if (!member.is(Member.Flag.PARAMETER)
        || member.kind() != Member.Kind.VAL
        || !member.canBeOverridden()
        || member.owner() != user.owner()
        || member.owner().isTrait()
        || lowering.isCalculus()
        || !(user.isField() || user.is(Member.Flag.PRIMARY))
        || !(owner.expr() instanceof Expr.This self && self.cls() == member.owner())) {
      return false;
    }
    return lowering.follows(LanguageRule.PARAMETER_NAME_MEANS_ARGUMENT)
        ? application.nameStandsAlone()
        : !context.inLambda() && context.exit().method.kind() == Routine.Kind.MEMBER;
  }

  /** A path in front of a constant is dropped, unless only the val's type makes it one. */
  private Typed constantRead(Typed owner, Member field, Expr value, Span span, Context context) {
    List<Expr> before = new ArrayList<>(0);
    boolean dropsOwner =
        (References.isPath(owner.expr())
                || !lowering.follows(LanguageRule.CONSTANT_KEEPS_QUALIFIER))
            && (!field.is(Member.Flag.LITERAL_TYPE) || field.is(Member.Flag.FINAL));
    Expr receiver = dropsOwner ? owner.expr() : lowering.share(owner.expr(), span, context, before);
    if (!value.equals(Expr.UNKNOWN)) {
      return new Typed(value, field.type()).after(before);
    }
    Typed read =
        new Typed(
            new Expr.Call(lowering.site(span), receiver, new Selector.Virtual(field), List.of()),
            field.type());
    return lowering.assume(Assumption.Kind.NOT_A_CONSTANT, span, field.name(), read).after(before);
  }

  Typed inherited(
      Term.Super parent, String name, Application application, Context context, Type expected) {
    ClassSymbol cls = Paths.enclosing(parent.qualifier(), context.scope());
    if (cls == null) {
      return lowering.externals.member(Typed.UNKNOWN, name, application, context);
    }
    Typed self = lowering.references.value(new Path.This(cls), parent.span(), context);
    ClassSymbol named =
        cls.fullLinearization().stream()
            .skip(1)
            .filter(c -> c.name().equals(parent.parent()))
            .findFirst()
            .orElse(null);
    List<Member> members =
        (named == null ? cls : named)
            .members().named(name).stream().filter(member -> member.owner() != cls).toList();
    boolean onlyInTable =
        members.stream().allMatch(Member::isCompiled)
            && (Library.universal(name) != null
                || LibraryTypes.libraryView(self.type(), name) instanceof Type.External);
    if (members.isEmpty() || onlyInTable || (parent.parent() != null && named == null)) {
      return lowering.externals.member(
          self, name, Selector.Named.Origin.LIBRARY, application, context);
    }
    List<Target> targets = new ArrayList<>();
    for (Member member : members) {
      Selector selector = new Selector.Super(member, named == null ? cls : named, named != null);
      targets.add(new Target.Method(self, member, selector, members));
    }
    Target target = Overloads.choose(targets, application, lowering, context, expected);
    return isForLibraryOverload(target, self, application)
        ? lowering.externals.member(self, name, Selector.Named.Origin.LIBRARY, application, context)
        : new Invocation(lowering, target, application, context)
            .chosenFrom(targets)
            .lower(expected);
  }
}
