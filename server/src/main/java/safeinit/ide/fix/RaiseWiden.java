package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import safeinit.core.Expr;
import safeinit.core.Subexpressions;
import safeinit.ide.Expressions;
import safeinit.source.Span;
import safeinit.symbols.SourceUnit;
import safeinit.syntax.Arguments;
import safeinit.syntax.Term;

/** Keeps more levels of the fewest arguments, each to the least height that is enough. */
final class RaiseWiden {
  private static final int MOST_PLACES = 64;
  private static final int LEAST = 2;
  private static final int HIGHEST = 6;

  private RaiseWiden() {}

  static Optional<Plan> plan(Problem problem) {
    SourceUnit unit = problem.fault().entry().unit();
    if (!unit.isCalculus() && !unit.tree().file().text().contains("annotation.init")) {
      return Optional.empty();
    }
    List<Place> places = candidates(problem);
    if (places.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Plan.Search(
            "Raise @widen on the arguments that need it",
            trial ->
                Fewest.of(places, some -> trial.removes(fix(highest(some))))
                    .map(needed -> fix(lowest(needed, trial)))));
  }

  /** The arguments that have levels to lose. */
  private static List<Place> candidates(Problem problem) {
    Evaluated evaluated = Evaluated.by(problem);
    return evaluated.calls().stream()
        .flatMap(call -> Subexpressions.of(call).stream())
        .filter(part -> evaluated.valueOf(part).height() > 0)
        .map(part -> part instanceof Expr.Widen widen ? widen.argument() : part)
        .flatMap(part -> Expressions.siteOf(part).stream())
        .flatMap(site -> Place.of(site, problem.project().bodies()).stream())
        .filter(place -> place.isIn(Arguments.class) || writtenHeight(place).isPresent())
        .filter(place -> place.knows("widen"))
        .distinct()
        .limit(MOST_PLACES)
        .toList();
  }

  private static Map<Place, Integer> highest(List<Place> places) {
    Map<Place, Integer> heights = new LinkedHashMap<>();
    places.forEach(place -> heights.put(place, HIGHEST));
    return heights;
  }

  private static Map<Place, Integer> lowest(List<Place> places, Trial trial) {
    Map<Place, Integer> heights = highest(places);
    for (Place place : places) {
      int height = LEAST;
      do {
        heights.put(place, height);
      } while (height++ < HIGHEST && !trial.removes(fix(heights)));
    }
    return heights;
  }

  private static Fix fix(Map<Place, Integer> heights) {
    List<Edit> edits = new ArrayList<>();
    Map<Place, Place.Brackets> bare = new LinkedHashMap<>();
    heights.forEach(
        (place, height) ->
            writtenHeight(place)
                .ifPresentOrElse(
                    old -> edits.add(Edit.replace(place.file(), old, height.toString())),
                    () -> bare.put(place, brackets(place, height))));
    edits.addAll(Place.wrapAll(bare));
    Map.Entry<Place, Integer> first = heights.entrySet().iterator().next();
    return new Fix(
        heights.size() == 1
            ? "Raise @widen to " + first.getValue() + " on " + first.getKey().label()
            : "Raise @widen on " + heights.size() + " arguments",
        edits);
  }

  /** A function's body would take the annotation for itself. */
  private static Place.Brackets brackets(Place place, int height) {
    String annotation = ": @widen(" + height + ")";
    return place.term() instanceof Term.Lambda || place.term() instanceof Term.Cases
        ? new Place.Brackets("(", ")" + annotation)
        : new Place.Brackets("", annotation);
  }

  private static Optional<Span> writtenHeight(Place place) {
    return place.around().stream()
        .limit(1)
        .flatMap(
            node -> node instanceof Term.Annotated on ? on.annotations().stream() : Stream.empty())
        .filter(
            annotation -> annotation.name().equals("widen") && annotation.arguments().size() == 1)
        .map(annotation -> annotation.arguments().get(0).span())
        .findFirst();
  }
}
