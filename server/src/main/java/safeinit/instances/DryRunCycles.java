package safeinit.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.instances.DryRun.Activation;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Reports each cycle that only a {@link DryRun} finds, and does so once. */
record DryRunCycles(ClassSymbol cls, Summaries summaries, LazyMembers lazyMembers, boolean strict) {
  private static final Comparator<Member> BY_NAME =
      Comparator.<Member, String>comparing(member -> member.owner().qualifiedName())
          .thenComparing(Member::name);

  List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(0);
    Set<Member> judged = new HashSet<>(0);
    for (List<Activation> found : cyclesFrom(cls)) {
      List<Activation> cycle = fromFirstByName(found);
      List<DryRun.Lazy> lazies = laziesOf(cycle);
      List<Member> members = lazies.stream().map(DryRun.Lazy::member).toList();
      if (Collections.disjoint(judged, members) && !isReportedElsewhere(lazies)) {
        faults.add(fault(cycle, members));
      }
      judged.addAll(members);
    }
    return faults;
  }

  private List<List<Activation>> cyclesFrom(ClassSymbol entry) {
    return entry.isAbstract() || entry.unit().isCalculus() || !canReachLazy(entry)
        ? List.of()
        : DryRun.cyclesFrom(entry, summaries.bodies, lazyMembers);
  }

  /** To come back to a lazy val, code needs a way to its instance: {@code this}, or a field. */
  private boolean canReachLazy(ClassSymbol entry) {
    return lazyMembers.hasAny(entry)
        || entry.linearization().stream()
            .flatMap(part -> part.declarations().members().stream())
            .anyMatch(member -> member.isField() && lazyMembers.isHolderType(member.type()));
  }

  /**
   * So that every run which meets the cycle reports it alike. One that starts an object has only
   * one beginning.
   */
  private static List<Activation> fromFirstByName(List<Activation> cycle) {
    if (DryRun.startsObject(cycle)) {
      return cycle;
    }
    DryRun.Lazy first =
        Collections.min(laziesOf(cycle), Comparator.comparing(DryRun.Lazy::member, BY_NAME));
    List<Activation> rotated = new ArrayList<>(cycle);
    while (!first.equals(rotated.get(rotated.size() - 1).lazy())) {
      Collections.rotate(rotated, 1);
    }
    return rotated;
  }

  private static List<DryRun.Lazy> laziesOf(List<Activation> cycle) {
    return cycle.stream().flatMap(call -> Stream.ofNullable(call.lazy())).toList();
  }

  /** By the search through summaries, or by the run of the class that has the lazy val. */
  private boolean isReportedElsewhere(List<DryRun.Lazy> lazies) {
    for (DryRun.Lazy lazy : lazies) {
      if (new LazyCycles(lazy.holder().cls(), summaries, lazyMembers, strict)
          .finds(lazy.member())) {
        return true;
      }
    }
    DryRun.Lazy first = lazies.get(lazies.size() - 1);
    return first.holder().cls() != cls
        && cyclesFrom(first.holder().cls()).stream()
            .flatMap(cycle -> laziesOf(cycle).stream())
            .anyMatch(lazy -> lazy.member() == first.member());
  }

  private Fault fault(List<Activation> cycle, List<Member> members) {
    Member first = members.get(members.size() - 1);
    Supplier<String> evaluating = () -> "evaluating " + Phrases.quoted(first);
    Trail trail =
        cls.derivesFrom(first.owner())
            ? Trail.start(Site.nameOf(first), evaluating)
            : Trail.start(Site.nameOf(cls), () -> "using " + Phrases.quoted(cls))
                .then(Site.nameOf(first), evaluating);
    for (Activation call : cycle) {
      trail = call.step().apply(trail);
    }
    return LazyCycleFault.of(
        cls, members.stream().map(Routine::of).toList(), trail.site(), trail, summaries.bodies);
  }
}
