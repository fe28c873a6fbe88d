package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.library.Library;
import safeinit.library.Macro;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Shape;
import safeinit.symbols.Signature;
import safeinit.symbols.Substitution;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;
import safeinit.symbols.TypeResolver;
import safeinit.syntax.Term;

/**
 * Lowers a macro that calls a constructor with the values in scope whose types fit its parameters.
 *
 * <p>The macro takes the nearest group that has such a value: the locals, the class's own and
 * imported members, then the inherited ones. It rejects two in one group, so a value that surely
 * fits is the one, unless a nearer group has a value of an unknown type.
 */
final class Wiring {
  /** Classes that need each other cannot be wired, so this only ends a faulty program's search. */
  private static final int DEEPEST_WIRING = 6;

  private record Candidate(Path path, Type type) {}

  private final Lowering lowering;
  private final Macro line;
  private final Application application;
  private final Context context;

  Wiring(Lowering lowering, Macro line, Application application, Context context) {
    this.lowering = lowering;
    this.line = line;
    this.application = application;
    this.context = context;
  }

  /** Null if what is wired is not known. */
  @Nullable Typed lower(Type expected) {
    Type subject = application.types().isEmpty() ? expected : application.types().get(0);
    if (line.is(Macro.Word.GATHERS)) {
      return gather(subject);
    }
    if (application.lists().isEmpty()) {
      return construct(subject, 0);
    }
    List<Operand> operands = application.lists().get(0).values();
    return operands.size() == 1 ? call(operands.get(0)) : null;
  }

  private Typed gather(Type element) {
    List<Expr> values =
        groups()
            .flatMap(group -> group.get().stream())
            .filter(candidate -> fit(candidate.type(), element) == Subtyping.Fit.YES)
            .map(candidate -> read(candidate).expr())
            .toList();
    return new Typed(
        new Expr.LibraryCall(lowering.site(application.span()), "Set", Library.NEW, values),
        Type.named("Set", element));
  }

  private Typed call(Operand factory) {
    Typed function =
        factory.lower(lowering, context, Type.function(List.of(Type.UNKNOWN), Type.UNKNOWN, false));
    List<Type> types = function.type().arguments();
    if (!function.type().isFunction() || types.isEmpty()) {
      return Typed.UNKNOWN.after(List.of(function.expr()));
    }
    Operands arguments = argumentsFor(types.subList(0, types.size() - 1), 0);
    return lowering.calls.applyValue(
        function, Application.of(application.span(), List.of(arguments)), context, Type.UNKNOWN);
  }

  private @Nullable Typed construct(Type type, int depth) {
    Member constructor = type instanceof Type.Of of ? constructorOf(of.cls()) : null;
    if (constructor == null) {
      return type.isKnown() ? new Typed(Expr.UNKNOWN, type) : null;
    }
    Signature signature = constructor.signature();
    Substitution types = Substitution.of(signature.typeParameters(), type.arguments());
    List<Operands> lists = new ArrayList<>();
    for (Shape.Clause clause : constructor.shape().clauses()) {
      if (!clause.contextual()) {
        lists.add(
            argumentsFor(
                clause.slots().stream()
                    .map(slot -> types.apply(signature.parameter(slot.position())))
                    .toList(),
                depth));
      }
    }
    Span span = application.span();
    Outer outer = lowering.references.outerOf(constructor.owner(), null, span, context);
    return new Invocation(
            lowering,
            new Target.Constructor(constructor, outer),
            new Application(span, type.arguments(), lists),
            context)
        .lower(Type.UNKNOWN);
  }

  /**
   * Null unless it is sure that the macro calls this constructor, or something with its parameters.
   * A private one gives way to the companion's {@code apply}, and an annotation may choose another.
   */
  private static @Nullable Member constructorOf(ClassSymbol cls) {
    List<Member> constructors = cls.constructors();
    if (cls.isAbstract() || cls.isObject()) {
      return null;
    }
    if (cls.isCompiled()) {
      // Its first constructor is only a stand-in for the primary one.
      return constructors.size() == 2 ? constructors.get(1) : null;
    }
    Member primary = cls.constructor();
    ClassSymbol companion = cls.companion();
    boolean rivalled =
        constructors.stream()
                .skip(1)
                .anyMatch(other -> !other.source().tree().modifiers().annotations().isEmpty())
            || (companion != null
                && companion.declarations().named("apply").stream()
                    .anyMatch(
                        apply ->
                            !apply
                                .signature()
                                .parameters()
                                .equals(primary.signature().parameters())));
    return rivalled ? null : primary;
  }

  private Operands argumentsFor(List<Type> types, int depth) {
    return Operands.of(
        types.stream()
            .map(type -> Operand.lowered(application.span(), valueOf(type, depth)))
            .toList());
  }

  private Typed valueOf(Type wanted, int depth) {
    boolean doubtful = false;
    for (Supplier<List<Candidate>> group : groups().toList()) {
      List<Candidate> candidates = group.get();
      for (Candidate candidate : candidates) {
        if (fit(candidate.type(), wanted) == Subtyping.Fit.YES) {
          Typed value = new Typed(read(candidate).expr(), wanted);
          return doubtful
              ? lowering.assume(
                  Assumption.Kind.IMPLICIT, application.span(), nameOf(candidate.path()), value)
              : value;
        }
      }
      doubtful |=
          candidates.stream().anyMatch(each -> fit(each.type(), wanted) == Subtyping.Fit.MAYBE);
    }
    boolean constructs = line.is(Macro.Word.WIRES_MISSING) && !doubtful && depth < DEEPEST_WIRING;
    Typed made = constructs ? construct(wanted, depth + 1) : null;
    return made != null ? made : new Typed(Expr.UNKNOWN, wanted);
  }

  /**
   * Only {@code YES}, {@code MAYBE} or {@code NO}. Variance is not known, so arguments must agree.
   */
  private static Subtyping.Fit fit(Type actual, Type wanted) {
    if (!actual.isKnown() || !wanted.isKnown()) {
      return Subtyping.Fit.MAYBE;
    }
    Type base = Subtyping.baseType(actual, wanted);
    if (!base.isKnown()) {
      // A library's class is never a subclass of the program's.
      boolean foreign =
          actual instanceof Type.External && wanted instanceof Type.Of of && !of.cls().isCompiled();
      return foreign || Subtyping.fit(actual, wanted) == Subtyping.Fit.NO
          ? Subtyping.Fit.NO
          : Subtyping.Fit.MAYBE;
    }
    boolean same =
        base.arguments().equals(wanted.arguments())
            && base.arguments().stream().allMatch(Type::isKnown);
    return same ? Subtyping.Fit.YES : Subtyping.Fit.MAYBE;
  }

  private Typed read(Candidate candidate) {
    return lowering.calls.applyPath(
        candidate.path(),
        Application.none(application.span()).with(Application.Naming.ALONE),
        context,
        Type.UNKNOWN);
  }

  private static String nameOf(Path path) {
    return path instanceof Path.Select select
        ? select.alternatives().get(0).name()
        : path instanceof Path.Global global
            ? global.object().name()
            : ((Path.Local) path).term().name();
  }

  private Stream<Supplier<List<Candidate>>> groups() {
    return Stream.of(this::locals, this::ownAndImported, this::inherited);
  }

  private List<Candidate> locals() {
    return context.scope().localTerms().stream()
        .filter(term -> term.isDefinedYet() && term.shape().clauses().isEmpty())
        .map(term -> new Candidate(new Path.Local(term), term.type()))
        .toList();
  }

  private List<Candidate> ownAndImported() {
    ClassSymbol home = lowering.member.owner();
    List<Candidate> found = new ArrayList<>(membersOf(new Path.This(home), List.of(home)));
    for (Path opened : context.scope().openedInClass()) {
      found.addAll(membersOf(opened, withAncestors(opened.type())));
    }
    return found;
  }

  private List<Candidate> inherited() {
    ClassSymbol home = lowering.member.owner();
    List<ClassSymbol> parents = new ArrayList<>(withAncestors(home.selfType()));
    parents.remove(home);
    return membersOf(new Path.This(home), parents).stream()
        .filter(each -> home.declarations().named(nameOf(each.path())).isEmpty())
        .toList();
  }

  private static List<ClassSymbol> withAncestors(Type type) {
    return type.classes().stream().flatMap(cls -> cls.linearization().stream()).distinct().toList();
  }

  private List<Candidate> membersOf(Path owner, List<ClassSymbol> classes) {
    Map<String, Candidate> found = new LinkedHashMap<>();
    for (ClassSymbol cls : classes) {
      for (Member member : cls.isCompiled() ? List.<Member>of() : cls.declarations().members()) {
        if (member.shape().arity() == 0
            && context.scope().canAccess(member)
            && (!member.equals(lowering.member)
                || (line.is(Macro.Word.WIRES_ITSELF) && !member.is(Member.Flag.INFERRED)))) {
          Type type = Substitution.seenFrom(owner.type(), cls).apply(typeOf(member));
          found.putIfAbsent(member.name(), new Candidate(owner.select(List.of(member)), type));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * The type of another wired member is read from its text. Inferring it would lower every member
   * of the module from inside every other.
   */
  private static Type typeOf(Member member) {
    if (member.is(Member.Flag.INFERRED)
        && member.source().tree().body() instanceof Term.TypeApply applied
        && applied.function() instanceof Term.Ident name
        && Library.macros(name.name()).stream().anyMatch(other -> other.is(Macro.Word.WIRES))) {
      return TypeResolver.resolve(applied.arguments().get(0), member.source().scope());
    }
    return member.type();
  }
}
