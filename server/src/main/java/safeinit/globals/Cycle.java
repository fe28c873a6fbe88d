package safeinit.globals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.evaluation.DelayedInit;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.StaticMembers;

/** Objects that all need each other, in the order of their names. They are one fault. */
record Cycle(List<ClassSymbol> members, ObjectChecker checker) {
  /** In a larger group, the search for a shortest cycle starts only from this many members. */
  private static final int MOST_STARTS = 64;

  /** If {@code first} starts first, the reader finds its field, or else the object itself, null. */
  record NullSeen(ClassSymbol first, ClassSymbol reader, @Nullable Member field) {}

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
    NullSeen seen = firstNullSeen(group);
    Fault read = seen == null ? null : earlyReadAcrossStatic(seen);
    if (read != null) {
      return read;
    }
    Fault.Wording wording =
        ObjectPhrases.cycle(shortest.stream().map(Hop::from).toList(), members.size(), seen);
    for (Hop hop : shortest) {
      if (DelayedInit.isExtendedBy(hop.from()) && seen == null) {
        wording =
            wording.onlyIn(
                hop.from().unit().versions(),
                version -> !LanguageRule.DELAYED_INIT.holdsIn(version));
      }
    }
    return new Fault(
        Rule.INIT_CYCLE,
        first.from(),
        first.dependency().places().get(0),
        null,
        wording,
        trace,
        related,
        null);
  }

  /**
   * To a programmer, an object and its {@code @static} members are one thing, so a null between the
   * two is an early read. Null if the cycle has other members, or no field is read.
   */
  private @Nullable Fault earlyReadAcrossStatic(NullSeen seen) {
    Member field = seen.field();
    if (field == null
        || members.size() > 2
        || !StaticMembers.areOneInSource(seen.first(), seen.reader())) {
      return null;
    }
    List<Step> path =
        checker.fieldUsesOf(seen.reader()).readPaths().get(new FieldUses.Read(seen.first(), field));
    if (path == null) {
      return null;
    }
    List<Step> trace = new ArrayList<>();
    checker.dependenciesOf(seen.first()).stream()
        .filter(start -> start.target() == seen.reader())
        .forEach(start -> trace.addAll(start.trace()));
    trace.addAll(path);
    Site read = path.get(path.size() - 1).site();
    ClassSymbol written = StaticMembers.areHeldBy(seen.first()) ? seen.reader() : seen.first();
    return new Fault(
        Rule.UNINITIALIZED_READ,
        seen.reader(),
        read,
        field,
        ObjectPhrases.staticField(written, field, read),
        trace,
        List.of(new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned here")),
        null);
  }

  /** What is read as null if some member is started first. Null if every value is right. */
  private @Nullable NullSeen firstNullSeen(Set<ClassSymbol> group) {
    NullSeen ofObject = null;
    for (ClassSymbol first : members) {
      Set<ClassSymbol> started = new HashSet<>(Set.of(first));
      for (Dependency start : checker.dependenciesOf(first)) {
        for (ClassSymbol reader : startedThrough(start.target(), group, started)) {
          Optional<Member> field =
              checker.fieldUsesOf(first).readEarlyBy(checker.fieldUsesOf(reader), first, start);
          if (field.isPresent()) {
            return new NullSeen(first, reader, field.get());
          }
          if (ofObject == null
              && start.stage() == Dependency.Stage.SUPERCLASS
              && starts(reader, first)) {
            ofObject = new NullSeen(first, reader, null);
          }
        }
      }
    }
    return ofObject;
  }

  /** The members of the group that starting this object starts, less those started before. */
  private List<ClassSymbol> startedThrough(
      ClassSymbol object, Set<ClassSymbol> group, Set<ClassSymbol> started) {
    List<ClassSymbol> found = new ArrayList<>();
    if (group.contains(object) && started.add(object)) {
      found.add(object);
    }
    for (int i = 0; i < found.size(); i++) {
      for (Dependency next : checker.dependenciesOf(found.get(i))) {
        if (next.stage() != Dependency.Stage.DELAYED_BODY
            && group.contains(next.target())
            && started.add(next.target())) {
          found.add(next.target());
        }
      }
    }
    return found;
  }

  private boolean starts(ClassSymbol object, ClassSymbol other) {
    return checker.dependenciesOf(object).stream().anyMatch(start -> start.target() == other);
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
