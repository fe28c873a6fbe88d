package safeinit.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import safeinit.classfile.model.BinaryFlag;
import safeinit.library.Behaviour.Flow;
import safeinit.library.Behaviour.Trait;
import safeinit.library.Recording.Element;
import safeinit.library.Recording.Origin;
import safeinit.library.Recording.Touch;

/**
 * Holds what the table says of one method of one class against what its overloads did.
 *
 * <p>Overloads and releases differ, and the table has one line for them all. A claim that code runs
 * can cause a false warning, so it must hold for each of them. A claim that code does not run can
 * only hide a fault, and must hold for one.
 */
final class Claims {
  /** One overload in one release. */
  record Probe(LoadedRelease library, Overload overload, List<Recording> recordings) {
    boolean ran() {
      return some(recording -> recording.failure == null);
    }

    boolean some(Predicate<Recording> test) {
      return recordings.stream().anyMatch(test);
    }

    boolean ranNow(int position) {
      return some(recording -> recording.ranNow.contains(position));
    }

    @Override
    public String toString() {
      return overload + " in " + library.release;
    }
  }

  /** The word of the line that is wrong or missing, and the evidence. */
  record Mistake(String word, String detail) {}

  /** The implicit parameters that programs define in their own classes. */
  private static final Set<String> OWN_IMPLICITS = Set.of("Ordering", "ExecutionContext");

  private final String owner;
  private final Behaviour claimed;
  private final List<Probe> probes;
  private final ResultClasses results;
  private final List<Mistake> mistakes = new ArrayList<>();

  private Claims(String owner, Behaviour claimed, List<Probe> probes, ResultClasses results) {
    this.owner = owner;
    this.claimed = claimed;
    this.probes = probes;
    this.results = results;
  }

  static List<Mistake> mistakes(
      String owner, Behaviour claimed, List<Probe> probes, ResultClasses results) {
    Claims claims = new Claims(owner, claimed, probes, results);
    claims.byNameParameters();
    if (!claimed.is(Trait.UNKNOWN)) {
      claims.parameterLists();
      claims.functions();
      claims.threads();
      claims.touches();
      claims.flows();
    }
    return claims.mistakes;
  }

  private void byNameParameters() {
    if (claimed.delays(0, 1) || claimed.delays(1, 2)) {
      one(
          "byname",
          "has no such by-name parameter",
          probes,
          probe -> any(probe, i -> delays(probe, i) && probe.overload.isByName(i)));
      if (!claimed.is(Trait.UNKNOWN)) {
        one(
            "strict",
            "evaluates an argument before the call",
            probes,
            probe ->
                !any(
                    probe,
                    i ->
                        delays(probe, i)
                            && !probe.overload.isByName(i)
                            && !probe.overload.isFunction(i)));
      }
    }
    each(
        "byname",
        "does not evaluate a by-name argument",
        probe ->
            !any(probe, i -> probe.overload.isByName(i) && !delays(probe, i) && !probe.ranNow(i)));
  }

  private void parameterLists() {
    if (claimed.is(Trait.NULLARY)) {
      one(
          "nullary",
          "has parameters",
          probes,
          probe ->
              probe.overload.explicitCount()
                  == (probe.overload.declared().modifiers().has(BinaryFlag.EXTENSION) ? 1 : 0));
    }
    if (claimed.is(Trait.CURRIED)) {
      one("curried", "has one list", probes, probe -> probe.overload.explicitLists() > 1);
    }
    String implicit = claimed.needs();
    if (!implicit.isEmpty()) {
      one(
          "needs",
          "takes no " + implicit,
          probes,
          probe -> probe.overload.implicitTypes().contains(implicit));
    }
    if (!claimed.derives().isEmpty()) {
      one(
          "derives",
          "takes no codec",
          probes,
          probe -> probe.overload.code() == null || !probe.overload.implicitTypes().isEmpty());
    }
    for (Probe probe : probes) {
      if (implicit.isEmpty()
          && probe.overload.implicitTypes().stream().anyMatch(OWN_IMPLICITS::contains)) {
        mistakes.add(new Mistake("needs", "takes an implicit: " + probe));
      }
      if (probe.overload.explicitLists() > 1
          && !probe.overload.isStatic()
          && !claimed.isCurried()) {
        mistakes.add(new Mistake("curried", "has several lists: " + probe));
      }
    }
  }

  private void functions() {
    if (claimed.is(Trait.RUNS)) {
      each(
          "runs",
          "does not run its function",
          probe ->
              !any(
                  probe,
                  i ->
                      probe.overload.isFunction(i)
                          && !probe.ranNow(i)
                          && !ranInParallel(probe, i)));
      return;
    }
    one(
        claimed.is(Trait.LATER) ? "later" : "runs",
        "runs its argument at once",
        ran(probe -> any(probe, i -> isKept(probe, i))),
        probe -> !any(probe, i -> isKept(probe, i) && probe.ranNow(i)));
  }

  private boolean ranInParallel(Probe probe, int position) {
    return claimed.is(Trait.PARALLEL) && probe.some(it -> it.ranElsewhere.contains(position));
  }

  private boolean isKept(Probe probe, int position) {
    return probe.overload.isFunction(position)
        ? claimed.orders().isEmpty()
        : probe.overload.isByName(position) && delays(probe, position);
  }

  private void threads() {
    // What a method waits for it has started, unless its time limit ended first.
    if (claimed.is(Trait.STARTS) && !claimed.is(Trait.WAITS)) {
      each("starts", "starts no thread", probe -> probe.some(it -> !it.ranElsewhere.isEmpty()));
    }
    if (claimed.is(Trait.WAITS)) {
      one("waits", "does not wait", ran(probe -> true), probe -> probe.some(it -> it.waited));
    }
    if (claimed.is(Trait.BLOCKS)) {
      one("blocks", "does not block", ran(probe -> true), probe -> probe.some(it -> it.blocked));
    } else {
      each("blocks", "blocks", probe -> !probe.some(it -> it.blocked));
    }
    if (!claimed.calls().isEmpty()) {
      one(
          "calls",
          "does not call " + claimed.calls(),
          ran(probe -> probe.some(it -> !it.calledBack.isEmpty())),
          probe -> probe.some(it -> it.calledBack.contains(claimed.calls())));
    }
  }

  private void touches() {
    Map<String, List<Flow>> flows =
        Map.of(
            "toString", claimed.shows(),
            "hashCode", claimed.hashes(),
            "equals", claimed.equates(),
            "compare", claimed.orders());
    flows.forEach(
        (method, touched) -> {
          for (Origin origin : originsOf(touched)) {
            each(
                method,
                "does not call it for the " + origin,
                probe ->
                    !probe.some(it -> it.supplied.contains(origin))
                        || probe.some(
                            it ->
                                it.touches.stream()
                                    .anyMatch(touch -> counts(touch, origin, method))));
          }
        });
    if (claimed.is(Trait.SAFE) && claimed.shows().isEmpty()) {
      each("safe", "looks into a value", probe -> !probe.some(it -> !it.touches.isEmpty()));
    }
  }

  /** Which side of a comparison is its receiver is an accident, and both have the same class. */
  private static boolean counts(Touch touch, Origin origin, String method) {
    return touch.method().equals(method)
        && (touch.origin() == origin || method.equals("equals") || method.equals("compare"));
  }

  private void flows() {
    if (!claimed.gives().isEmpty()) {
      Set<Origin> origins = originsOf(claimed.gives());
      // The value of a by-name argument is made by a function.
      if (origins.contains(Origin.ARGUMENT)
          && probes.stream().anyMatch(probe -> any(probe, probe.overload::isByName))) {
        origins.add(Origin.RESULT);
      }
      each(
          "gives",
          "gives another value",
          probe ->
              !probe.some(
                  it -> it.result instanceof Element element && !origins.contains(element.origin)));
    }
    if (!claimed.type().isEmpty()) {
      String type = claimed.type().equals(Behaviour.SAME) ? owner : Library.resultClass(claimed);
      for (Probe probe : ran(each -> true)) {
        for (Recording recording : probe.recordings) {
          Object result = recording.result;
          if (result != null && !results.admits(type, result, probe.library)) {
            mistakes.add(new Mistake("as", "gives " + result.getClass().getName() + ": " + probe));
            return;
          }
        }
      }
    }
  }

  private static Set<Origin> originsOf(List<Flow> flows) {
    return flows.stream()
        .map(
            flow ->
                switch (flow) {
                  case SELF, ELEMENTS, FIRSTS, VALUES, NESTED -> Origin.RECEIVER;
                  case RESULTS, FLATTENED -> Origin.RESULT;
                  default -> Origin.ARGUMENT;
                })
        .collect(Collectors.toCollection(HashSet::new));
  }

  private boolean delays(Probe probe, int position) {
    return claimed.delays(position, probe.overload.explicitCount());
  }

  private static boolean any(Probe probe, IntPredicate test) {
    return probe.overload.explicit().anyMatch(test);
  }

  private List<Probe> ran(Predicate<Probe> relevant) {
    return probes.stream().filter(Probe::ran).filter(relevant).toList();
  }

  private void each(String word, String otherwise, Predicate<Probe> holds) {
    ran(holds.negate()).stream()
        .findFirst()
        .ifPresent(probe -> mistakes.add(new Mistake(word, otherwise + ": " + probe)));
  }

  private void one(String word, String otherwise, List<Probe> among, Predicate<Probe> holds) {
    if (!among.isEmpty() && among.stream().noneMatch(holds)) {
      mistakes.add(new Mistake(word, otherwise + ": " + among.get(0)));
    }
  }
}
