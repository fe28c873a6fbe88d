package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.source.Span;
import safeinit.symbols.ImplicitCandidate;
import safeinit.symbols.Implicits;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Shape;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/**
 * Inserts what the compiler finds by implicit search: arguments, conversions and extension methods.
 */
final class Givens {
  /** Givens may need givens; a search that diverges ends here. */
  private static final int DEEPEST_SEARCH = 4;

  private final Lowering lowering;
  private int depth;

  Givens(Lowering lowering) {
    this.lowering = lowering;
  }

  @Nullable Typed supply(Span span, Type wanted, Context context) {
    Implicits.Found found = depth < DEEPEST_SEARCH ? find(wanted, context) : null;
    boolean hasSource = found != null && !found.candidate().isCompiled();
    Typed derived = hasSource ? null : lowering.macros.supplied(wanted, span, context);
    return derived != null || found == null ? derived : use(found, span, context);
  }

  /**
   * Where newer Scala 3 finds nothing but the given that is being defined, or one below it, it
   * rejects the program. Such a program is for an older version, which takes that given.
   */
  Implicits.@Nullable Found find(Type wanted, Context context) {
    Implicits implicits = implicits(context);
    Implicits.Found found = implicits.value(wanted);
    if (found != null || !lowering.member.is(Member.Flag.GIVEN)) {
      return found;
    }
    boolean absent = implicits.isAbsent(wanted);
    // Without its jar, a library may seem to have an instance for a class of the program.
    boolean forOwnClass = wanted.lastArgument() instanceof Type.Of of && !of.cls().isCompiled();
    Implicits.Found hidden = absent || forOwnClass ? implicits.includingUser().value(wanted) : null;
    return hidden == null || absent || !isGivenBeingDefined(hidden.candidate().path())
        ? hidden
        : null;
  }

  /** The value that a search has found, with its own implicit arguments. */
  Typed use(Implicits.Found found, Span span, Context context) {
    depth++;
    Typed value = use(found.candidate(), Application.none(span), context);
    depth--;

    if (isGivenBeingDefined(found.candidate().path())
        && lowering.follows(LanguageRule.GIVEN_FINDS_ITSELF)) {
      lowering.dependsOn(LanguageRule.GIVEN_FINDS_ITSELF, value.expr());
    }
    return found.certain()
        ? value
        : lowering.assume(Assumption.Kind.IMPLICIT, span, found.candidate().name(), value);
  }

  /** Whether it is known that the compiler finds no value of this type. */
  boolean isAbsent(Type wanted, Context context) {
    return implicits(context).isAbsent(wanted);
  }

  private boolean isGivenBeingDefined(Path path) {
    return path instanceof Path.Local local
        ? local.term().isGivenBeingDefined()
        : path instanceof Path.Select select
            && select.alternatives().get(0) == lowering.member
            && lowering.member.is(Member.Flag.GIVEN);
  }

  Typed convert(Span span, Typed value, Type expected, Context context) {
    if (!(expected instanceof Type.Of || expected instanceof Type.External)
        || expected.equals(Type.UNIT)
        || expected.isFunction()
        || lowering.isCalculus()
        || depth >= DEEPEST_SEARCH
        || Subtyping.fit(value.type(), expected) != Subtyping.Fit.NO) {
      return value;
    }
    Implicits.Found conversion = implicits(context).conversionTo(value.type(), expected);
    if (conversion == null) {
      return value;
    }
    return unlessCertain(
        conversion.certain(),
        conversion.candidate().name(),
        span,
        value,
        context,
        held -> converted(conversion.candidate(), span, held, context));
  }

  boolean enriches(Type from, String member, Context context) {
    return implicits(context).conversionFor(from, member) != null;
  }

  boolean converts(Type from, Type wanted, Context context) {
    return !lowering.isCalculus() && implicits(context).conversionTo(from, wanted) != null;
  }

  /** The call as one of an extension method, or on the result of a conversion. */
  @Nullable Typed enrich(
      Typed owner, String name, Application application, Context context, Type expected) {
    Type type = owner.type();
    Behaviour listed =
        type instanceof Type.External external
            ? Library.behaviour(Library.listed(external.name()), name)
            : Library.universal(name);
    // A method with a by-name receiver is itself a conversion's, which a nearer one hides.
    boolean libraryHasIt =
        (listed != null && !listed.is(Behaviour.Trait.BYNAME_RECEIVER))
            || (listed == null && UnseenMembers.isOwnMember(type, name));
    if (!type.isKnown() || libraryHasIt || depth >= DEEPEST_SEARCH) {
      return null;
    }
    Span span = application.span();
    for (Path path : implicits(context).extensions(type, name)) {
      Path fitting = fitting(path, type);
      if (fitting != null) {
        Type extended =
            fitting instanceof Path.Select select
                ? extendedType(select.alternatives().get(0))
                : type;
        return unlessCertain(
            !UnseenMembers.mayHideExtension(type, name, extended),
            name,
            span,
            owner,
            context,
            held ->
                lowering.calls.applyPath(
                    fitting,
                    application.withFirst(Operand.lowered(span, held)),
                    context,
                    expected));
      }
    }
    Implicits.Found conversion = implicits(context).conversionFor(type, name);
    if (conversion == null) {
      return null;
    }
    ImplicitCandidate candidate = conversion.candidate();
    // A type parameter usually gets its operators from evidence, which may be in scope unseen.
    boolean mayHaveEvidence = type instanceof Type.Variable && candidate.convertsAnything();
    boolean certain =
        conversion.certain()
            && !mayHaveEvidence
            && !UnseenMembers.mayHideExtension(type, name, candidate.source());
    return unlessCertain(
        certain,
        candidate.name(),
        span,
        owner,
        context,
        held -> {
          Typed wrapped = converted(candidate, span, held, context);
          List<Member> members = lowering.references.members(wrapped, name);
          return members.isEmpty()
              ? lowering.externals.member(wrapped, name, application, context)
              : lowering.selections.applyMembers(wrapped, members, application, context, expected);
        });
  }

  /** The value is evaluated whatever the compiler chooses; only what is done with it is assumed. */
  private Typed unlessCertain(
      boolean certain,
      String subject,
      Span span,
      Typed value,
      Context context,
      UnaryOperator<Typed> use) {
    if (certain) {
      return use.apply(value);
    }
    List<Expr> prelude = new ArrayList<>(1);
    Typed held = new Typed(lowering.share(value.expr(), span, context, prelude), value.type());
    return lowering.assume(Assumption.Kind.IMPLICIT, span, subject, use.apply(held)).after(prelude);
  }

  /** Those of the extension methods that take this receiver; null if none does. */
  private static @Nullable Path fitting(Path path, Type receiver) {
    if (!(path instanceof Path.Select select)) {
      return path;
    }
    List<Member> methods =
        select.alternatives().stream()
            .filter(
                method ->
                    Subtyping.fit(receiver, extendedType(method)).compareTo(Subtyping.Fit.LOOSELY)
                        >= 0)
            .toList();
    return methods.isEmpty() ? null : new Path.Select(select.prefix(), methods);
  }

  private static Type extendedType(Member method) {
    List<Shape.Slot> slots = method.shape().explicitSlots();
    return slots.isEmpty() ? Type.UNKNOWN : method.signature().parameter(slots.get(0).position());
  }

  Typed applyContextFunction(Span span, Typed function, Context context) {
    List<Type> types = function.type().arguments();
    List<Expr> arguments = new ArrayList<>();
    for (Type type : types.subList(0, Math.max(0, types.size() - 1))) {
      arguments.add(Objects.requireNonNullElse(supply(span, type, context), Typed.UNKNOWN).expr());
    }
    return new Typed(
        new Expr.Call(lowering.site(span), function.expr(), Selector.Named.of("apply"), arguments),
        function.type().lastArgument());
  }

  /** The implicit argument of a library's method, if none is written and the sources have it. */
  List<Expr> neededBy(
      @Nullable Behaviour behaviour,
      Type receiver,
      List<Typed> arguments,
      Application application,
      Context context) {
    if (behaviour == null
        || behaviour.needs().isEmpty()
        || application.lists().size() > behaviour.explicitLists()) {
      return List.of();
    }
    Type wanted =
        behaviour.over().isEmpty()
            ? Type.named(behaviour.needs())
            : Type.named(
                behaviour.needs(), LibraryTypes.first(behaviour.over(), receiver, arguments));
    Typed found = supply(application.span(), wanted, context);
    return found == null ? List.of() : List.of(found.expr());
  }

  /** The instances that a derived codec takes: for each field's type, or for what that contains. */
  List<Expr> forFields(Span span, Behaviour deriver, Type product, Context context) {
    return lowering.macros.takenBy(deriver, product, span, context);
  }

  private Typed converted(ImplicitCandidate conversion, Span span, Typed value, Context context) {
    depth++;
    Typed result;
    if (conversion.isConversionMethod()) {
      result =
          use(
              conversion,
              Application.of(span, List.of(Operands.of(List.of(Operand.lowered(span, value))))),
              context);
    } else {
      Expr function = use(conversion, Application.none(span), context).expr();
      result =
          new Typed(
              new Expr.Call(
                  lowering.site(span), function, Selector.Named.of("apply"), List.of(value.expr())),
              conversion.types().apply(conversion.result()));
    }
    depth--;
    return result;
  }

  private Typed use(ImplicitCandidate candidate, Application application, Context context) {

    List<Type> types = candidate.types().apply(candidate.signature().typeParameters());
    Application typed =
        new Application(application.span(), types, application.lists(), Application.Naming.ALONE);
    Supplier<Typed> plain =
        () -> lowering.calls.applyPath(candidate.path(), typed, context, candidate.type());
    Macros.Call macro = lowering.macros.at(candidate.path());
    return macro == null
        ? plain.get()
        : lowering.macros.expand(macro, typed, context, candidate.type(), plain);
  }

  private Implicits implicits(Context context) {
    return new Implicits(context.scope(), lowering.member);
  }
}
