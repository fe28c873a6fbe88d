package safeinit.finding;

import java.util.List;
import safeinit.source.Location;

/**
 * One fault, as every renderer gets it.
 *
 * @param problem a sentence that says what goes wrong
 * @param advice a sentence that says what to do; may be empty
 * @param trace the path from the entry point to the fault
 * @param related other places that matter, the field's declaration first
 */
public record Finding(
    Rule rule,
    Severity severity,
    String problem,
    String advice,
    Location location,
    List<Note> trace,
    List<Note> related) {

  /** A place, and what happens there. */
  public record Note(Location location, String text) {}

  public String message() {
    return advice.isEmpty() ? problem : problem + " " + advice;
  }
}
