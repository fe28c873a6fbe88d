package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.project.LanguageRule;

/** The implicits that one place may use, in the groups that a search tries one after another. */
final class EligibleImplicits {
  /** A candidate, and how sure it is that it serves. */
  record Matching(ImplicitCandidate candidate, ImplicitCandidate.Match match) {}

  private final Scope scope;
  private final Member user;
  private final boolean seesUser;

  /** {@code seesUser} lets a given find itself in any version of Scala. */
  EligibleImplicits(Scope scope, Member user, boolean seesUser) {
    this.scope = scope;
    this.user = user;
    this.seesUser = seesUser;
  }

  /**
   * Those that may pass the test. Each group is gathered only when it is asked for, and the
   * companions of the types come last.
   *
   * @param goal null in a search for a value
   */
  List<Supplier<List<Matching>>> groups(
      List<Type> anchors,
      @Nullable ConversionGoal goal,
      Function<ImplicitCandidate, ImplicitCandidate.Match> test) {
    List<Scope> levels = new ArrayList<>();
    for (Scope level = scope; level != null; level = level.outer()) {
      levels.add(level);
    }
    List<Supplier<List<Matching>>> groups = new ArrayList<>();
    if (holds(LanguageRule.INNER_IMPLICIT_WINS)) {
      levels.forEach(level -> groups.add(() -> visibleIn(List.of(level), goal, test)));
    } else {
      groups.add(() -> visibleIn(levels, goal, test));
    }
    groups.add(() -> inCompanions(anchors, test));
    return groups;
  }

  private List<Matching> visibleIn(
      List<Scope> levels,
      @Nullable ConversionGoal goal,
      Function<ImplicitCandidate, ImplicitCandidate.Match> test) {
    List<Matching> found = new ArrayList<>(0);
    for (Scope level : levels) {
      boolean pastLocalGiven = false;
      for (VisibleImplicit visible : level.implicitsFor(goal)) {
        Path path = visible.path();
        pastLocalGiven |= isGivenBeingDefined(path);
        Matching matching = matching(path, test);
        boolean tooLate =
            matching != null
                && !findsItself()
                && (path instanceof Path.Local ? pastLocalGiven : isUserOrLater(path));
        if (matching != null && !tooLate && !isShadowed(visible, level)) {
          add(matching, found);
        }
      }
    }
    return found;
  }

  private List<Matching> inCompanions(
      List<Type> anchors, Function<ImplicitCandidate, ImplicitCandidate.Match> test) {
    List<Matching> found = new ArrayList<>(0);
    for (Path companion : ImplicitScope.of(anchors)) {
      for (Path path : Names.of(companion, scope.unit()).implicits()) {
        Matching matching = matching(path, test);
        if (matching != null && scope.canAccess(path)) {
          add(matching, found);
        }
      }
    }
    return found;
  }

  private @Nullable Matching matching(
      Path path, Function<ImplicitCandidate, ImplicitCandidate.Match> test) {
    if (isUntypedYet(path)) {
      return null;
    }
    ImplicitCandidate candidate = ImplicitCandidate.of(path);
    ImplicitCandidate.Match match = test.apply(candidate);
    return match == ImplicitCandidate.Match.NO ? null : new Matching(candidate, match);
  }

  /** A member that is reached in two ways, or that the earlier one overrides, counts once. */
  private static void add(Matching matching, List<Matching> found) {
    Member member = matching.candidate().member();
    for (Matching earlier : found) {
      Member other = earlier.candidate().member();
      if (earlier.candidate().path().equals(matching.candidate().path())
          || (member != null
              && other != null
              && member.name().equals(other.name())
              && other.owner().derivesFrom(member.owner())
              && Overriding.matches(other, member, other.owner()))) {
        return;
      }
    }
    found.add(matching);
  }

  private boolean isShadowed(VisibleImplicit visible, Scope level) {
    if (!visible.hasWrittenName()) {
      return false;
    }
    if (holds(LanguageRule.ANY_NAME_SHADOWS_IMPLICIT)) {
      Path meaning = scope.term(visible.name());
      return meaning != null && !visible.isAmong(meaning);
    }
    for (Scope inner = scope; inner != null && inner != level; inner = inner.outer()) {
      for (VisibleImplicit other : inner.implicits()) {
        if (other.name().equals(visible.name()) && !isHidden(other.path())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it cannot serve here: in newer Scala 3 a given does not see itself by name. */
  boolean isHidden(Path path) {
    return isUntypedYet(path) || (isGivenBeingDefined(path) && !findsItself());
  }

  private boolean isGivenBeingDefined(Path path) {
    return path instanceof Path.Local local
        ? local.term().isGivenBeingDefined()
        : path instanceof Path.Select select
            && select.alternatives().get(0) == user
            && user.is(Member.Flag.GIVEN);
  }

  /**
   * Newer Scala 3 hides from a given's right side that given and the implicits below it, but only
   * among those that are visible by name. It still finds them in a companion.
   */
  private boolean isUserOrLater(Path path) {
    if (!user.is(Member.Flag.GIVEN)) {
      return false;
    }
    List<Member> members = user.owner().declarations().members();
    return members.subList(Math.max(0, members.indexOf(user)), members.size()).stream()
        .anyMatch(
            member ->
                path instanceof Path.Select select
                    ? select.alternatives().get(0) == member
                    : path instanceof Path.Global global
                        && global.object() == member.objectClass());
  }

  /** An implicit without a written type serves only what follows it. */
  private boolean isUntypedYet(Path path) {
    if (path instanceof Path.Local local) {
      return !local.term().isDefinedYet();
    }
    if (!(path instanceof Path.Select select)) {
      return false;
    }
    Member member = select.alternatives().get(0);
    return member.is(Member.Flag.INFERRED)
        && member.owner() == user.owner()
        && user.kind() != Member.Kind.CONSTRUCTOR
        && user.owner().declarations().members().indexOf(member)
            >= user.owner().declarations().members().indexOf(user);
  }

  private boolean findsItself() {
    return seesUser || holds(LanguageRule.GIVEN_FINDS_ITSELF);
  }

  private boolean holds(LanguageRule rule) {
    return rule.holdsInAny(scope.unit().versions());
  }
}
