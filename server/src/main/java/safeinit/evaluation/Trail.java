package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.finding.Phrases;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * The path from an entry point to here. Paths share their beginnings, and their words are made only
 * for the few that end at a fault.
 *
 * @param assumption the first that the path needs; null if every step is known
 */
public record Trail(
    @Nullable Trail before, Site site, Supplier<String> note, @Nullable Assumption assumption) {
  public static Trail start(Site site, Supplier<String> note) {
    return new Trail(null, site, note, null);
  }

  public Trail then(Site next, Supplier<String> what) {
    return new Trail(this, next, what, assumption);
  }

  /** The same path, whose later steps need this assumption. */
  public Trail assuming(Assumption needed) {
    return assumption == null ? new Trail(before, site, note, needed) : this;
  }

  public Trail withoutAssumption() {
    return new Trail(before, site, note, null);
  }

  public boolean isKnown() {
    return assumption == null;
  }

  public Trail entering(Site call, Routine routine, Bodies bodies) {
    return then(call, () -> Phrases.entering(routine, bodies.code(routine).name()));
  }

  /** Into the constructor of an ancestor, or another of the same class. */
  public Trail enteringParent(Site call, Member constructor) {
    ClassSymbol cls = constructor.owner();
    return then(
        call,
        () ->
            call.member().owner() == cls
                ? "calls another constructor"
                : "first runs the "
                    + (cls.isTrait() ? "body" : "constructor")
                    + " of "
                    + Phrases.quoted(cls));
  }

  /**
   * To code that another thread runs, or that is handed to something which may call it at any time.
   */
  public Trail toOtherThread(Site handOver, boolean awaited) {
    return then(
        handOver,
        () -> awaited ? "waits for another thread" : "hands over code that may run at once");
  }

  public Trail constructing(Site creation, ClassSymbol cls) {
    return then(creation, () -> "constructs " + Phrases.quoted(cls));
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Trail trail = this; trail != null; trail = trail.before) {
      steps.add(new Step(trail.site, trail.note.get()));
    }
    Collections.reverse(steps);
    return steps;
  }
}
