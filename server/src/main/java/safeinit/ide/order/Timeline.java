package safeinit.ide.order;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.source.Location;

/**
 * The construction of one class or object, step by step.
 *
 * @param name qualified
 * @param kind the word that defines it, such as {@code trait}
 * @param remark what the steps leave unsaid; may be empty
 * @param findings those that belong to no step, such as a check that stopped early
 * @param heirs of a trait or an abstract class: those that extend it and have an early read
 */
public record Timeline(
    String name,
    String label,
    String kind,
    Location location,
    String remark,
    List<Event> events,
    List<Finding> findings,
    List<Heir> heirs) {

  /** What a step is. The steps of a constructor or a trait follow it, one level deeper. */
  public enum Kind {
    PARAMETER,
    CONSTRUCTOR,
    TRAIT,
    /** A parent without source. */
    LIBRARY,
    FIELD,
    STATEMENT
  }

  /**
   * One step.
   *
   * @param number from 1
   * @param depth how many constructors and traits it is inside
   * @param owner the class whose code it is
   * @param action what happens, such as "assigns `town`"
   * @param code the start of its source text; empty if that is just the name in the action
   */
  public record Event(
      int number,
      int depth,
      Kind kind,
      String owner,
      String action,
      String code,
      Location location,
      List<Mark> marks,
      List<Start> starts) {}

  /**
   * A fault that happens during a step.
   *
   * @param offence the expression at fault, which may be many calls away
   * @param assignedAt the number of the later step that assigns the field, if one is read early
   */
  public record Mark(Finding finding, Location offence, OptionalInt assignedAt) {}

  /** A global object that a step is the first to need. */
  public record Start(String name, String label, Location location, boolean inCycle) {}

  /** A class or object whose own timeline is worth a look. */
  public record Heir(String name, String label, Location location) {}

  /** Those of the steps, then the others. */
  public List<Finding> allFindings() {
    return Stream.concat(
            events.stream().flatMap(event -> event.marks().stream()).map(Mark::finding),
            findings.stream())
        .toList();
  }
}
