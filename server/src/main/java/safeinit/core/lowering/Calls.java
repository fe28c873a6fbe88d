package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Selector;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Names;
import safeinit.symbols.Path;
import safeinit.symbols.Paths;
import safeinit.symbols.Type;
import safeinit.symbols.TypeName;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.Term;

/** Lowers names and applications, by finding what each refers to. */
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
            : lowering.named(term.span(), head.span());
    Application application = new Application(span, types, lists);
    Macros.Call macro = lowering.macros.at(head, application, context);
    Term callee = head;
    return macro == null
        ? call(term, callee, application, context, expected)
        : lowering.macros.expand(
            macro,
            application,
            context,
            expected,
            () -> call(term, callee, application, context, expected));
  }

  private Typed call(
      Term term, Term head, Application application, Context context, Type expected) {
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
      if (type != null && !application.lists().isEmpty() && !hasCompiledApply(type)) {
        return lowering.instantiation.create(type, application, context, expected);
      }
    }
    if (head instanceof Term.Ident ident && !(path instanceof Path.Local)) {
      ClassSymbol inheritor = ExternalNames.knownInheritorOf(ident.name(), context);
      if (inheritor != null) {
        Typed self = lowering.references.value(new Path.This(inheritor), ident.span(), context);
        return lowering.selections.member(self, ident.name(), application, context, expected);
      }
    }
    if (path instanceof Path.Select member && head instanceof Term.Ident ident) {
      boolean inDoubt =
          ExternalNames.mayBeHidden(ident.name(), member.alternatives().get(0), context);
      return applyPath(
          path,
          application.with(inDoubt ? Application.Naming.IN_DOUBT : Application.Naming.ALONE),
          context,
          expected);
    }

    if (path != null) {
      return applyPath(path, application, context, expected);
    }
    Typed poured = conversionByFactory(term, application.span(), context, expected);
    if (poured != null) {
      return poured;
    }
    if (head instanceof Term.Select select) {
      return select.qualifier() instanceof Term.Super parent
          ? lowering.selections.inherited(
              parent, select.name().text(), application, context, expected)
          : lowering.selections.member(
              lowering.terms.lower(select.qualifier(), context),
              select.name().text(),
              application,
              context,
              expected);
    }
    if (head instanceof Term.Infix infix) {
      return lowering.operators.applied(infix, application, context, expected);
    }
    return applyValue(lowering.terms.lower(head, context), application, context, expected);
  }

  private boolean hasCompiledApply(TypeName type) {
    ClassSymbol companion =
        type.symbol() instanceof ClassSymbol cls && cls.isCompiled() ? cls.companion() : null;
    return companion != null && lowering.references.declares(companion.rawType(), "apply");
  }

  /** {@code xs.to(LazyList)} is {@code LazyList.from(xs)}. */
  private @Nullable Typed conversionByFactory(
      Term term, Span span, Context context, Type expected) {
    if (term instanceof Term.Apply apply
        && apply.function() instanceof Term.Select select
        && select.name().text().equals("to")
        && apply.arguments().values().size() == 1
        && staticPath(apply.arguments().values().get(0).value(), context, LONGEST_STATIC_PATH)
            instanceof Path.External factory
        && Library.isCollection(Library.listed(factory.name()))) {
      return lowering.externals.named(
          factory.name() + ".from",
          Application.of(span, List.of(Operands.of(select.qualifier()))),
          context,
          expected);
    }
    return null;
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
            && ExternalNames.isNamespace(external, select.qualifier(), context)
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
    ExternalNames.Inheritor inheritor = ExternalNames.inheritorOf(ident.name(), context);
    if (inheritor != null) {
      Typed self = lowering.references.value(new Path.This(inheritor.cls()), ident.span(), context);
      return inheritor.known()
          ? lowering.selections.member(self, ident.name(), application, context, expected)
          : lowering.externals.member(
              lowering.assume(Assumption.Kind.NAME, ident.span(), ident.name(), self),
              ident.name(),
              Selector.Named.Origin.RECEIVER_OR_IMPORT,
              application,
              context);
    }
    return applyPath(
        Paths.unknownName(ident.name(), context.scope()), application, context, expected);
  }

  Typed applyPath(Path path, Application application, Context context, Type expected) {
    Span span = application.span();
    if (path instanceof Path.Select select) {
      Typed owner = lowering.references.value(select.prefix(), span, context);
      // In a case class's companion, the generated `apply` is one of the overloads.
      Typed made =
          select.alternatives().get(0).name().equals("apply") && !application.lists().isEmpty()
              ? lowering.instantiation.synthetic(owner, "apply", application, context, expected)
              : null;
      return made != null
          ? made
          : lowering.selections.applyMembers(
              owner, select.alternatives(), application, context, expected);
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
      return lowering.declared.qualified(external.name(), application, context, expected);
    }
    return applyValue(
        lowering.references.value(path, span, context), application, context, expected);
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
    // As in `Show[Int]`, type arguments alone are enough to call `apply`.
    if (application.lists().isEmpty()
        && (application.types().isEmpty()
            || !lowering.references.declares(value.type(), "apply"))) {
      return value;
    }
    if (value.type() instanceof Type.Of
        && nestedApplies >= MOST_NESTED_APPLIES
        && value.expr() instanceof Expr.Call call
        && call.arguments().isEmpty()) {
      return lowering.externals.member(value, "apply", application, context);
    }
    nestedApplies++;
    Typed result = lowering.selections.member(value, "apply", application, context, expected);
    nestedApplies--;
    return result;
  }
}
