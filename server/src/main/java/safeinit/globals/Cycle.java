package safeinit.globals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import safeinit.core.Site;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;

/** Objects that all need each other, in the order of their names. They are one fault. */
record Cycle(List<ClassSymbol> members, ObjectChecker checker) {
  /** In a larger group, the search for a shortest cycle starts only from this many members. */
  private static final int MOST_STARTS = 64;

  private record Hop(ClassSymbol from, Dependency dependency) {}

  /** It starts at one of the user's objects, of which there must be one. */
  Fault fault() {
    Set<ClassSymbol> group = new HashSet<>(members);
    List<ClassSymbol> own = members.stream().filter(member -> !member.unit().isLibrary()).toList();
    List<Hop> shortest = shortestThrough(own.get(0), group);
    for (ClassSymbol start : own.subList(1, Math.min(own.size(), MOST_STARTS))) {
      List<Hop> other = shortestThrough(start, group);
      shortest = other.size() < shortest.size() ? other : shortest;
    }
    List<Step> trace = new ArrayList<>();
    shortest.forEach(hop -> trace.addAll(hop.dependency().trace()));
    List<Step> related = new ArrayList<>();
    for (ClassSymbol member : members) {
      related.add(new Step(Site.nameOf(member), Phrases.quoted(member) + " is in the cycle"));
    }
    for (ClassSymbol member : members) {
      for (Dependency dependency : checker.dependenciesOf(member)) {
        if (group.contains(dependency.target())) {
          String note = Phrases.quoted(member) + " starts " + Phrases.quoted(dependency.target());
          dependency.places().forEach(place -> related.add(new Step(place, note)));
        }
      }
    }
    Hop first = shortest.get(0);
    Fault.Wording wording =
        ObjectPhrases.cycle(shortest.stream().map(Hop::from).toList(), members.size());
    return new Fault(
        Rule.INIT_CYCLE,
        first.from(),
        first.dependency().places().get(0),
        null,
        wording,
        trace,
        related,
        Fault.Certainty.TRACED);
  }

  private List<Hop> shortestThrough(ClassSymbol start, Set<ClassSymbol> group) {
    Map<ClassSymbol, Hop> reachedBy = new HashMap<>();
    Deque<ClassSymbol> queue = new ArrayDeque<>(List.of(start));
    while (!reachedBy.containsKey(start)) {
      ClassSymbol from = queue.remove();
      for (Dependency dependency : checker.dependenciesOf(from)) {
        if (group.contains(dependency.target())
            && reachedBy.putIfAbsent(dependency.target(), new Hop(from, dependency)) == null) {
          queue.add(dependency.target());
        }
      }
    }
    Deque<Hop> hops = new ArrayDeque<>();
    do {
      hops.addFirst(
          Objects.requireNonNull(reachedBy.get(hops.isEmpty() ? start : hops.getFirst().from())));
    } while (hops.getFirst().from() != start);
    return List.copyOf(hops);
  }
}
