package safeinit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import safeinit.core.Site;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Gathers the faults that are one mistake, so that each mistake gives one finding. */
final class FaultGroups {
  private sealed interface Mistake {}

  /** Under the papers' discipline every offending expression counts. */
  private record Offence(Fault.Key key) implements Mistake {}

  /** All that sits on one declaration or expression, about one field. */
  private record FieldAt(Rule rule, Site place, Member field) implements Mistake {}

  /** A class mixes in a trait too late, whichever of the trait's fields show it. */
  private record OrderOfParents(Site place, ClassSymbol late) implements Mistake {}

  /** All that may read the field early, where that is not known. */
  private record NoteOn(Member field) implements Mistake {}

  /** One call comes before many of the fields that it needs, all in one class's construction. */
  private record EarlyCall(Site call, ClassSymbol constructed) implements Mistake {
    static EarlyCall of(Fault fault) {
      return new EarlyCall(firstCall(fault), fault.entry());
    }
  }

  /** Up to this many fields, moving each is as likely a remedy as moving the call. */
  private static final int MOST_FIELDS_SHOWN_APART = 3;

  private FaultGroups() {}

  /**
   * Each group starts with the fault that its finding shows.
   *
   * @param everyOffence whether to keep apart what reads one field from several places
   * @param isNote whether a fault is only a note
   */
  static List<List<Fault>> of(List<Fault> faults, boolean everyOffence, Predicate<Fault> isNote) {
    Map<Mistake, List<Fault>> groups = new LinkedHashMap<>();
    Set<Member> warnedOf = new HashSet<>();
    for (Fault fault : withoutWritesOfWhatIsRead(faults, isNote)) {
      Member field = fault.field();
      Mistake mistake;
      if (field == null || everyOffence || fault.rule() == Rule.FOREIGN_MUTABLE_STATE) {
        mistake = new Offence(fault.key());
      } else if (isNote.test(fault)) {
        mistake = new NoteOn(field);
      } else {
        warnedOf.add(field);
        Site place = FaultSites.of(fault);
        mistake =
            place.equals(Site.nameOf(place.member().owner()))
                    && fault.rule() != Rule.OVERWRITTEN_WRITE
                ? new OrderOfParents(place, field.owner())
                : new FieldAt(fault.rule(), place, field);
      }
      groups.computeIfAbsent(mistake, unused -> new ArrayList<>(1)).add(fault);
    }
    warnedOf.forEach(field -> groups.remove(new NoteOn(field)));
    return withEarlyCallsMerged(groups);
  }

  /**
   * In {@code total += 1} above {@code var total = 5}, the early read and the lost write are one
   * mistake.
   */
  private static List<Fault> withoutWritesOfWhatIsRead(
      List<Fault> faults, Predicate<Fault> isNote) {
    return faults.stream()
        .filter(
            write ->
                write.rule() != Rule.OVERWRITTEN_WRITE
                    || faults.stream()
                        .noneMatch(
                            read ->
                                read.rule() == Rule.UNINITIALIZED_READ
                                    && read.field() == write.field()
                                    && read.offence().member() == write.offence().member()
                                    && !isNote.test(read)))
        .toList();
  }

  private static List<List<Fault>> withEarlyCallsMerged(Map<Mistake, List<Fault>> groups) {
    Map<EarlyCall, Set<Member>> fieldsByCall = new HashMap<>();
    groups.forEach(
        (mistake, group) -> {
          if (mistake instanceof FieldAt at && at.rule() != Rule.OVERWRITTEN_WRITE) {
            fieldsByCall
                .computeIfAbsent(EarlyCall.of(group.get(0)), unused -> new HashSet<>())
                .add(at.field());
          }
        });
    Map<Mistake, List<Fault>> merged = new LinkedHashMap<>();
    groups.forEach(
        (mistake, group) -> {
          EarlyCall call = EarlyCall.of(group.get(0));
          boolean many =
              mistake instanceof FieldAt
                  && group.get(0).rule() != Rule.OVERWRITTEN_WRITE
                  && fieldsByCall.getOrDefault(call, Set.of()).size() > MOST_FIELDS_SHOWN_APART;
          // One call may reach the field in several places.
          Mistake own =
              mistake instanceof FieldAt at && !at.place().isName()
                  ? new FieldAt(at.rule(), firstCall(group.get(0)), at.field())
                  : mistake;
          merged.computeIfAbsent(many ? call : own, unused -> new ArrayList<>()).addAll(group);
        });
    return List.copyOf(merged.values());
  }

  /** The last step that the fault's path takes in a constructor or initializer of its object. */
  private static Site firstCall(Fault fault) {
    Site last = fault.offence();
    for (Step step : fault.trace()) {
      Member member = step.site().member();
      if ((member.kind() != Member.Kind.CONSTRUCTOR && !member.isField())
          || !fault.entry().derivesFrom(member.owner())) {
        break;
      }
      last = step.site();
    }
    return last;
  }
}
