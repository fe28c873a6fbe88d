package safeinit.ide.fix;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.evaluation.Values;
import safeinit.finding.Rule;
import safeinit.globals.Ref;
import safeinit.ide.Expressions;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Puts regions around the fewest expressions that keep merged mutable objects apart. */
final class AddRegions {
  private static final int MOST_PLACES = 256;

  private AddRegions() {}

  static Optional<Plan> plan(Problem problem) {
    // A cycle is not weighed against a finer analysis, so only a trial can tell.
    boolean suspect =
        problem.fault().assumes(Assumption.Kind.MERGED_OBJECTS)
            || (problem.fault().rule() == Rule.INIT_CYCLE && problem.followsPaper());
    if (!suspect) {
      return Optional.empty();
    }
    List<Place> places = candidates(problem);
    if (places.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Plan.Search(
            "Add regions to keep mutable objects apart",
            trial -> Fewest.of(places, some -> trial.removes(fix(some))).map(AddRegions::fix)));
  }

  /**
   * What gives a mutable object comes first, in the object's own code and then elsewhere. Any other
   * call may make one inside.
   */
  private static List<Place> candidates(Problem problem) {
    Evaluated evaluated = Evaluated.by(problem);
    List<ClassSymbol> objects = problem.objects();
    Comparator<Expr> likeliestFirst =
        Comparator.<Expr, Boolean>comparing(
                call -> evaluated.valueOf(call).all(AddRegions::isImmutable))
            .thenComparing(call -> !objects.contains(siteOf(call).member().owner()));
    return evaluated.calls().stream()
        .filter(call -> mayCreate(call, evaluated.valueOf(call)))
        .sorted(likeliestFirst)
        .flatMap(call -> Place.of(siteOf(call), problem.project().bodies()).stream())
        .distinct()
        .limit(MOST_PLACES)
        .toList();
  }

  private static Site siteOf(Expr call) {
    return Expressions.siteOfCall(call).orElseThrow();
  }

  private static boolean mayCreate(Expr call, Values<Ref> value) {
    return Expressions.memberOf(call)
        .map(member -> member.kind() == Member.Kind.METHOD)
        .orElse(!(call instanceof Expr.LibraryCall) || !value.all(Ref::isData));
  }

  private static boolean isImmutable(Ref ref) {
    if (ref instanceof Ref.Instance instance) {
      return instance.cls().linearization().stream()
          .flatMap(cls -> cls.declarations().members().stream())
          .noneMatch(member -> member.kind() == Member.Kind.VAR);
    }
    return !(ref instanceof Ref.Container container && Library.isMutable(container.type()));
  }

  private static Fix fix(List<Place> places) {
    String title =
        places.size() == 1
            ? "Put " + places.get(0).label() + " in a region of its own"
            : "Add " + places.size() + " regions to keep mutable objects apart";
    Map<Place, Place.Brackets> brackets = new LinkedHashMap<>();
    places.forEach(place -> brackets.put(place, brackets(place)));
    return new Fix(title, Place.wrapAll(brackets));
  }

  /** The method is experimental, so Scala gets the comment unless it imports the method already. */
  private static Place.Brackets brackets(Place place) {
    if (place.knows("region")) {
      return new Place.Brackets("region { ", " }");
    }
    // The comment covers a whole expression, so an operand must become one.
    return place.isOperand()
        ? new Place.Brackets("(/* region */ ", ")")
        : new Place.Brackets("/* region */ ", "");
  }
}
