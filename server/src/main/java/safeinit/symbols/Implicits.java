package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.symbols.EligibleImplicits.Matching;
import safeinit.symbols.ImplicitCandidate.Match;

/**
 * Implicit search among the sources, by declared types. It answers only with a candidate whose type
 * surely matches, and says whether the compiler may still prefer another.
 */
public final class Implicits {
  /**
   * Candidates need implicits of their own. After so many searches for those, the rest are open.
   */
  private static final int MOST_NESTED_SEARCHES = 12;

  /** {@code certain} is false if what is not known of the types could make another one win. */
  public record Found(ImplicitCandidate candidate, boolean certain) {}

  /** {@code open} is whether something that was not found may serve all the same. */
  private record Outcome(@Nullable Found found, boolean open) {
    static final Outcome UNKNOWN = new Outcome(null, true);
  }

  private final Scope scope;
  private final Member user;
  private final EligibleImplicits eligible;
  private final Map<Type, Outcome> outcomes = new HashMap<>(4);
  private final IdentityHashMap<ImplicitCandidate, Match> checked = new IdentityHashMap<>(4);

  /** For a search from inside {@code user}. */
  public Implicits(Scope scope, Member user) {
    this(scope, user, false);
  }

  private Implicits(Scope scope, Member user, boolean seesUser) {
    this.scope = scope;
    this.user = user;
    this.eligible = new EligibleImplicits(scope, user, seesUser);
  }

  /** For a type that only the sources can supply, so that even a given must take itself. */
  public Implicits includingUser() {
    return new Implicits(scope, user, true);
  }

  /** The value for a contextual parameter. */
  public @Nullable Found value(Type wanted) {
    return searchValue(wanted).found();
  }

  /** Whether it is known that the compiler finds no value of this type. */
  public boolean isAbsent(Type wanted) {
    Outcome outcome = searchValue(wanted);
    return outcome.found() == null && !outcome.open();
  }

  /**
   * Whether an implicit value whose type is not known is within reach of a search for this type.
   */
  public boolean hasUntypedCandidate(Type wanted) {
    return eligible
        .groups(
            List.of(wanted),
            null,
            candidate ->
                candidate.declared().isKnown() || !candidate.shape().explicitSlots().isEmpty()
                    ? Match.NO
                    : Match.MAYBE)
        .stream()
        .anyMatch(group -> !group.get().isEmpty());
  }

  /** The conversion that gives a value of this type a member of this name. */
  public @Nullable Found conversionFor(Type from, String member) {
    return searchConversion(
        from,
        List.of(from),
        new ConversionGoal.HasMember(member),
        result -> offers(result, member));
  }

  private boolean offers(Type type, String name) {
    for (ClassSymbol cls : type.classes()) {
      List<Member> members = cls.members().named(name);
      if (!members.isEmpty() && members.stream().anyMatch(scope::canAccess)) {
        return true;
      }
    }
    return false;
  }

  public @Nullable Found conversionTo(Type from, Type wanted) {
    ConversionGoal goal = new ConversionGoal.Conforms(wanted.erased());
    return searchConversion(from, List.of(from, wanted), goal, goal::mayBeMetBy);
  }

  private @Nullable Found searchConversion(
      Type from, List<Type> anchors, ConversionGoal goal, Predicate<Type> gives) {
    return search(
            anchors,
            goal,
            candidate ->
                candidate.isConversion() && gives.test(candidate.result())
                    ? candidate.accepts(from)
                    : Match.NO)
        .found();
  }

  private Outcome searchValue(Type wanted) {
    if (!wanted.isKnown()
        || wanted instanceof Type.Intersection
        || Subtyping.isTop(wanted)
        || (outcomes.size() > MOST_NESTED_SEARCHES && !outcomes.containsKey(wanted))) {
      return Outcome.UNKNOWN;
    }
    Outcome outcome = outcomes.get(wanted);
    if (outcome == null) {
      outcomes.put(wanted, Outcome.UNKNOWN);
      outcome = search(List.of(wanted), null, candidate -> provides(candidate, wanted));
      // A library can supply a class of its own, but none that has its source here.
      boolean ownClass = wanted instanceof Type.Of of && !of.cls().isCompiled();
      outcome = new Outcome(outcome.found(), outcome.open() || !ownClass);
      outcomes.put(wanted, outcome);
    }
    return outcome;
  }

  private static Match provides(ImplicitCandidate candidate, Type wanted) {
    if (!candidate.shape().explicitSlots().isEmpty()) {
      return Match.NO;
    }
    // An implicit in a block, or a lambda's implicit parameter, is there to be used nearby.
    return !candidate.declared().isKnown() && candidate.path() instanceof Path.Local
        ? Match.MAYBE
        : candidate.provides(wanted);
  }

  /**
   * The first group with a match decides. A winner whose own implicit arguments are not all found
   * is still certain if it has no rival anywhere, because the program compiles.
   */
  private Outcome search(
      List<Type> anchors, @Nullable ConversionGoal goal, Function<ImplicitCandidate, Match> test) {
    boolean conversion = goal != null;
    ImplicitCandidate winner = null;
    boolean rivalled = false;
    for (Supplier<List<Matching>> group : eligible.groups(anchors, goal, test)) {
      List<Matching> viable = new ArrayList<>(group.get());
      viable.removeIf(each -> each.match() == Match.YES && arguments(each.candidate()) == Match.NO);
      if (winner != null) {
        rivalled |= viable.stream().anyMatch(each -> each.match() == Match.YES);
        continue;
      }
      winner = best(viable, conversion);
      if (winner == null) {
        rivalled |= !viable.isEmpty();
        continue;
      }
      boolean complete = arguments(winner) == Match.YES;
      rivalled |= !complete && winner.dependsOnItsArguments();
      for (Matching other : viable) {
        int lead = lead(winner, other.candidate(), conversion);
        rivalled |=
            !isSame(other.candidate(), winner)
                && (!complete || lead < 0 || (lead == 0 && other.match() == Match.YES));
      }
      if (complete || rivalled) {
        break;
      }
    }
    return new Outcome(winner == null ? null : new Found(winner, !rivalled), rivalled);
  }

  private static @Nullable ImplicitCandidate best(List<Matching> viable, boolean conversion) {
    ImplicitCandidate best = null;
    for (Matching each : viable) {
      if (each.match() == Match.YES
          && (best == null || lead(each.candidate(), best, conversion) > 0)) {
        best = each.candidate();
      }
    }
    return best;
  }

  /** Positive if the first is preferred. Of equals, Scala 3 prefers one that needs no implicits. */
  private static int lead(ImplicitCandidate one, ImplicitCandidate other, boolean conversion) {
    if (isSame(one, other)) {
      return 0;
    }
    int lead = one.weightAgainst(other, conversion) - other.weightAgainst(one, conversion);
    return lead != 0 ? lead : Boolean.compare(needsImplicits(other), needsImplicits(one));
  }

  @SuppressWarnings("ReferenceEquality") // A search makes each candidate once.
  private static boolean isSame(ImplicitCandidate one, ImplicitCandidate other) {
    return one == other;
  }

  private static boolean needsImplicits(ImplicitCandidate candidate) {
    return candidate.shape().clauses().stream().anyMatch(Shape.Clause::contextual);
  }

  /** Whether the candidate's own implicit arguments are found. A macro may fail for any reason. */
  private Match arguments(ImplicitCandidate candidate) {
    Match known = checked.putIfAbsent(candidate, Match.MAYBE);
    if (known != null) {
      return known;
    }
    Member member = candidate.member();
    Match match = member != null && member.is(Member.Flag.OPAQUE) ? Match.MAYBE : Match.YES;

    for (Shape.Clause clause : candidate.shape().clauses()) {
      for (Shape.Slot slot : clause.slots()) {
        if (clause.contextual() && !slot.hasDefault() && match != Match.NO) {
          Type needed = candidate.types().apply(candidate.signature().parameter(slot.position()));
          Outcome outcome =
              needed.arguments().stream().allMatch(Type::isKnown)
                  ? searchValue(needed)
                  : Outcome.UNKNOWN;
          Found found = outcome.found();
          boolean sure = found != null && arguments(found.candidate()) == Match.YES;
          match =
              match.and(
                  sure ? Match.YES : found != null || outcome.open() ? Match.MAYBE : Match.NO);
        }
      }
    }
    checked.put(candidate, match);
    return match;
  }

  /**
   * The extension methods of this name: in scope, in givens that are in scope, or in companions.
   */
  public List<Path> extensions(Type receiver, String name) {
    return new ExtensionMethods(scope, eligible, name).of(receiver);
  }
}
