package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Selector;
import safeinit.core.Variable;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Names;
import safeinit.symbols.Path;
import safeinit.symbols.Paths;
import safeinit.symbols.Type;
import safeinit.symbols.TypeName;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.Term;

/** Lowers names, selections and applications, by finding what each refers to. */
final class Calls {
  /** A value that is applied may give another that is applied; a cycle of those must end. */
  private static final int MOST_NESTED_APPLIES = 16;

  /** Longer than any package path, and short enough that a chain of calls stays linear. */
  private static final int LONGEST_STATIC_PATH = 24;

  private final Lowering lowering;
  private int nestedApplies;

  Calls(Lowering lowering) {
    this.lowering = lowering;
  }

  Typed lower(Term term, Context context, Type expected) {
    List<Operands> lists = new ArrayList<>(0);
    List<Type> types = List.of();
    Term head = term;
    while (head instanceof Term.Apply || head instanceof Term.TypeApply) {
      if (head instanceof Term.Apply apply) {
        lists.add(0, Operands.of(apply.arguments()));
        head = apply.function();
      } else {
        types = TypeResolver.all(((Term.TypeApply) head).arguments(), context.scope());
        head = ((Term.TypeApply) head).function();
      }
    }
    Span span =
        head instanceof Term.Select select
            ? lowering.spanOfCall(term.span(), select.name())
            : term.span();
    Application application = new Application(span, types, lists);
    Path path = staticPath(head, context, LONGEST_STATIC_PATH);
    if (path instanceof Path.External external
        && isRegion(external, term)
        && term instanceof Term.Apply apply) {
      return lowering.terms.region(
          term.span(), apply.arguments().values().get(0).value(), context, expected);
    }
    if (path instanceof Path.External
        && head instanceof Term.Ident ident
        && context.scope().term(ident.name()) == null) {
      return unknownName(ident, application, context, expected);
    }
    if (path instanceof Path.External && head instanceof Term.Select select) {
      Path owner =
          Objects.requireNonNull(staticPath(select.qualifier(), context, LONGEST_STATIC_PATH));
      TypeName type = Names.of(owner, lowering.member.unit()).type(select.name().text());
      if (type != null && !lists.isEmpty()) {
        return lowering.instantiation.create(type, application, context, expected);
      }
    }
    if (path != null) {
      return applyPath(path, application, context, expected);
    }
    if (head instanceof Term.Select select) {
      return select.qualifier() instanceof Term.Super parent
          ? inherited(parent, select.name().text(), application, context, expected)
          : member(
              lowering.terms.lower(select.qualifier(), context),
              select.name().text(),
              application,
              context,
              expected);
    }
    return applyValue(lowering.terms.lower(head, context), application, context, expected);
  }

  private boolean isRegion(Path.External path, Term term) {
    return (path.name().endsWith("init.region")
            || (path.name().equals("region") && (lowering.isCalculus() || isInitImported())))
        && term instanceof Term.Apply apply
        && apply.arguments().values().size() == 1;
  }

  private boolean isInitImported() {
    return lowering.member.source().scope().openedLibraries().stream()
        .anyMatch(name -> name.endsWith("annotation.init"));
  }

  /**
   * A name, or a member of a package or of a library's object; null if a value must be computed.
   */
  private @Nullable Path staticPath(Term term, Context context, int longest) {
    if (term instanceof Term.Ident) {
      return Paths.resolve(term, context.scope());
    }
    if (!(term instanceof Term.Select select) || longest == 0) {
      return null;
    }
    Path owner = staticPath(select.qualifier(), context, longest - 1);
    String name = select.name().text();
    if (owner instanceof Path.Package) {
      Path found = Names.of(owner, lowering.member.unit()).term(name);
      return found != null ? found : Paths.unknownMember(owner, name);
    }
    if (owner instanceof Path.Factory && name.equals("apply")) {
      return owner;
    }
    return owner instanceof Path.External external
            && lowering.externals.isNamespace(external, select.qualifier(), context)
        ? Paths.unknownMember(owner, name)
        : null;
  }

  /** A class that is applied, a member of a parent without source, or a library's name. */
  private Typed unknownName(
      Term.Ident ident, Application application, Context context, Type expected) {
    TypeName type = context.scope().type(ident.name());
    if (type != null
        && !application.lists().isEmpty()
        && !(type.symbol() instanceof Type.External)) {
      return lowering.instantiation.create(type, application, context, expected);
    }
    ClassSymbol heir = lowering.externals.heirOf(ident.name(), context);
    if (heir != null) {
      Typed self = lowering.references.value(new Path.This(heir), ident.span(), context);
      return member(self, ident.name(), application, context, expected);
    }
    return applyPath(
        Paths.unknownName(ident.name(), context.scope()), application, context, expected);
  }

  Typed applyPath(Path path, Application application, Context context, Type expected) {
    Span span = application.span();
    if (path instanceof Path.Select select) {
      Typed owner = lowering.references.value(select.prefix(), span, context);
      return applyMembers(owner, select.alternatives(), application, context, expected);
    }
    if (path instanceof Path.Local local && local.term() instanceof LocalRoutine routine) {
      return new Invocation(lowering, new Target.Local(routine), application, context)
          .lower(expected);
    }
    if (path instanceof Path.Factory factory) {
      Outer outer = lowering.references.outerOf(factory.cls(), factory.prefix(), span, context);
      return lowering.instantiation.apply(factory.cls(), outer, application, context, expected);
    }
    if (path instanceof Path.External external) {
      return lowering.externals.named(external.name(), application, context, expected);
    }
    return applyValue(
        lowering.references.value(path, span, context), application, context, expected);
  }

  Typed select(Span span, Typed owner, String name, Context context) {
    return member(owner, name, Application.none(span), context, Type.UNKNOWN);
  }

  Typed call(Span span, Typed owner, String name, List<Typed> arguments, Context context) {
    Operands operands =
        Operands.of(arguments.stream().map(value -> Operand.lowered(span, value)).toList());
    return member(owner, name, Application.of(span, List.of(operands)), context, Type.UNKNOWN);
  }

  /** Applies a value to the argument lists, if there are any. */
  Typed applyValue(Typed value, Application application, Context context, Type expected) {
    if (value.type().isContextFunction()
        && !expected.isContextFunction()
        && !(value.expr() instanceof Expr.Lambda)) {
      if (application.lists().isEmpty() || !application.lists().get(0).isUsing()) {
        return applyValue(
            lowering.givens.applyContextFunction(application.span(), value, context),
            application,
            context,
            expected);
      }
    }
    if (application.lists().isEmpty()) {
      return value;
    }
    if (value.type() instanceof Type.Of
        && nestedApplies >= MOST_NESTED_APPLIES
        && value.expr() instanceof Expr.Call call
        && call.arguments().isEmpty()) {
      return lowering.externals.member(value, "apply", false, application, context);
    }
    nestedApplies++;
    Typed result = member(value, "apply", application, context, expected);
    nestedApplies--;
    return result;
  }

  /** {@code owner.name}, applied. */
  Typed member(Typed owner, String name, Application application, Context context, Type expected) {
    if (name.equals("asInstanceOf") && application.types().size() == 1) {
      Type type = application.types().get(0);
      return applyValue(
          new Typed(new Expr.Cast(owner.expr(), type.erased()), type),
          application.after(0),
          context,
          expected);
    }
    Typed made = lowering.instantiation.synthetic(owner, name, application, context, expected);
    if (made != null) {
      return made;
    }
    List<Member> members = lowering.references.members(owner, name);
    if (!members.isEmpty() && !isOnlyUniversal(members, name, application)) {
      return applyMembers(owner, members, application, context, expected);
    }
    Typed nested =
        members.isEmpty() ? nestedName(owner, name, application, context, expected) : null;
    if (nested != null) {
      return nested;
    }
    Typed enriched = lowering.givens.enrich(owner, name, application, context, expected);
    return enriched != null
        ? enriched
        : lowering.externals.member(owner, name, false, application, context);
  }

  /** A class may overload {@code toString} or {@code equals} without overriding it. */
  private static boolean isOnlyUniversal(
      List<Member> members, String name, Application application) {
    return name.equals("toString")
        && application.lists().stream().allMatch(list -> list.values().isEmpty())
        && members.stream().noneMatch(member -> member.shape().explicitSlots().isEmpty());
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
    Path path = names.term(name);
    TypeName type = path == null && !application.lists().isEmpty() ? names.type(name) : null;
    Typed result =
        path != null
            ? applyPath(path, application, context, expected)
            : type != null
                ? lowering.instantiation.create(type, application, context, expected)
                : null;
    // A class in a global object is reached without starting the object.
    boolean untouched = owner.expr() instanceof Expr.Global && !(path instanceof Path.Select);
    return result == null || untouched
        ? result
        : result.after(List.of(new Expr.Let(variable, owner.expr())));
  }

  Typed applyMembers(
      Typed owner, List<Member> members, Application application, Context context, Type expected) {
    List<Target> targets = new ArrayList<>(members.size());
    for (Member member : members) {
      targets.add(new Target.Method(owner, member, new Selector.Virtual(member), members));
    }
    Target target = Overloads.choose(targets, application, lowering, context, expected);
    Member member = ((Target.Method) target).member();
    ClassSymbol object = member.objectClass();
    if (object != null && object.isStatic()) {
      return applyPath(new Path.Global(object), application, context, expected);
    }
    if (object != null
        && owner.expr() instanceof Expr.This
        && context.scope().enclosingClasses().contains(object)) {
      // Inside a member object, the compiler makes its name mean `this`.
      return applyPath(new Path.This(object), application, context, expected);
    }
    if (member.owner().packageName().equals("scala")
        && Library.isIntrinsicMethod(member.toString())) {
      return Typed.UNKNOWN;
    }
    Optional<Expr> constant = lowering.bodies.constant(member);
    if (constant.isPresent() && References.isStable(owner.expr())) {
      return applyValue(new Typed(constant.get(), member.type()), application, context, expected);
    }
    if (member.shape().clauses().isEmpty()
        && member.signature().typeParameters().isEmpty()
        && !application.types().isEmpty()) {
      // The type arguments are for the `apply` of the value.
      Typed value =
          new Invocation(lowering, target, Application.none(application.span()), context)
              .lower(Type.UNKNOWN);
      return applyValue(value, application, context, expected);
    }
    return new Invocation(lowering, target, application, context).lower(expected);
  }

  private Typed inherited(
      Term.Super parent, String name, Application application, Context context, Type expected) {
    ClassSymbol cls = Paths.enclosing(parent.qualifier(), context.scope());
    if (cls == null) {
      return lowering.externals.member(Typed.UNKNOWN, name, false, application, context);
    }
    Typed self = lowering.references.value(new Path.This(cls), parent.span(), context);
    ClassSymbol named =
        cls.linearization().stream()
            .skip(1)
            .filter(c -> c.name().equals(parent.parent()))
            .findFirst()
            .orElse(null);
    List<Member> members =
        (named == null ? cls : named)
            .members().named(name).stream().filter(member -> member.owner() != cls).toList();
    if (members.isEmpty() || (parent.parent() != null && named == null)) {
      return lowering.externals.member(self, name, true, application, context);
    }
    List<Target> targets = new ArrayList<>();
    for (Member member : members) {
      Selector selector = new Selector.Super(member, named == null ? cls : named, named != null);
      targets.add(new Target.Method(self, member, selector, members));
    }
    return new Invocation(
            lowering,
            Overloads.choose(targets, application, lowering, context, expected),
            application,
            context)
        .lower(expected);
  }
}
