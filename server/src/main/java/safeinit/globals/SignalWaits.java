package safeinit.globals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.symbols.ClassSymbol;

/**
 * Finds an initializer that waits for a latch, a queue or a promise which a thread releases only
 * after it has used the object. That thread stops at the use, so the wait never ends.
 */
final class SignalWaits {
  private record Wait(Site site, Address signal, boolean needsAll) {}

  /** A thread's first release of a signal, and the use of the object before it, if there is one. */
  private record FirstRelease(Site thread, ThreadLog.@Nullable Use after) {}

  private final ClassSymbol object;
  private final ThreadLog log;
  private final Set<Wait> waits = new LinkedHashSet<>(0);
  private final Map<Address, Set<Site>> releasedByInitializer = new HashMap<>(0);
  private final Map<Address, Set<Site>> releasedByThreads = new HashMap<>(0);
  private final Map<Address, List<FirstRelease>> firstReleases = new HashMap<>(0);

  SignalWaits(ClassSymbol object, ThreadLog log) {
    this.object = object;
    this.log = log;
  }

  void initializerWaits(Site site, Address signal, boolean needsAll) {
    waits.add(new Wait(site, signal, needsAll));
  }

  void initializerReleases(Site site, Address signal) {
    releasedByInitializer.computeIfAbsent(signal, unused -> new HashSet<>()).add(site);
  }

  List<Fault> faults() {
    if (waits.isEmpty()) {
      return List.of();
    }
    Deque<Run> runs = new ArrayDeque<>();
    log.starts().forEach(start -> runs.add(new Run(start, null, runs)));
    Set<ThreadLog.Start> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Run run = runs.poll(); run != null; run = runs.poll()) {
      if (seen.add(run.start)) {
        run.follow(run.start.events(), true);
      }
    }
    ObjectFaults faults = new ObjectFaults(object);
    waits.forEach(wait -> report(wait, faults));
    return faults.all();
  }

  private void report(Wait wait, ObjectFaults faults) {
    List<FirstRelease> releases = firstReleases.getOrDefault(wait.signal(), List.of());
    List<FirstRelease> stuck =
        releases.stream().filter(release -> release.after() != null).toList();
    if (stuck.isEmpty()
        || (!wait.needsAll() && isReleasedOtherwise(wait.signal(), releases, stuck))) {
      return;
    }
    FirstRelease release = stuck.get(0);
    ThreadLog.Use use = Objects.requireNonNull(release.after());
    Trail trail =
        use.trail()
            .withoutAssumption()
            .then(wait.site(), () -> "meanwhile the initializer waits for that thread");
    faults.report(
        wait.site(),
        Rule.INIT_WAIT,
        wait.site(),
        null,
        ObjectPhrases.deadlock(object).onlyIn(object.unit().versions(), use.versions()),
        trail,
        faults.definitionOfObject());
  }

  /**
   * Code that both the initializer and its threads run does not count as another way. It is how the
   * last of them to finish tells that all have.
   */
  private boolean isReleasedOtherwise(
      Address signal, List<FirstRelease> all, List<FirstRelease> stuck) {
    Set<Site> stuckThreads = stuck.stream().map(FirstRelease::thread).collect(Collectors.toSet());
    return all.stream().anyMatch(release -> !stuckThreads.contains(release.thread()))
        || !releasedByThreads
            .getOrDefault(signal, Set.of())
            .containsAll(releasedByInitializer.getOrDefault(signal, Set.of()));
  }

  /** One thread's way through the log. */
  private final class Run {
    private final ThreadLog.Start start;
    private final Deque<Run> others;
    private final Set<List<Object>> entered = new HashSet<>();
    private final Set<Address> released = new HashSet<>();
    private ThreadLog.@Nullable Use use;

    Run(ThreadLog.Start start, ThreadLog.@Nullable Use before, Deque<Run> others) {
      this.start = start;
      this.use = before;
      this.others = others;
    }

    void follow(List<ThreadLog.Event> events, boolean known) {
      for (ThreadLog.Event event : events) {
        if (event instanceof ThreadLog.Use first && known && use == null) {
          use = first;
        } else if (event instanceof ThreadLog.Release release) {
          release(release);
        } else if (event instanceof ThreadLog.Enter enter
            && entered.add(List.of(enter.call(), known))) {
          follow(log.eventsOf(enter.call()), known);
        } else if (event instanceof ThreadLog.Assumed assumed) {
          follow(assumed.events(), false);
        } else if (event instanceof ThreadLog.Start inner && known) {
          others.add(new Run(inner, use, others));
        }
      }
    }

    private void release(ThreadLog.Release release) {
      releasedByThreads
          .computeIfAbsent(release.signal(), unused -> new HashSet<>())
          .add(release.site());
      if (released.add(release.signal())) {
        firstReleases
            .computeIfAbsent(release.signal(), unused -> new ArrayList<>())
            .add(new FirstRelease(start.site(), use));
      }
    }
  }
}
