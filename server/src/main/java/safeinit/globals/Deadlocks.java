package safeinit.globals;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import safeinit.core.Site;
import safeinit.evaluation.DelayedInit;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.project.LanguageRule;
import safeinit.project.ScalaVersion;
import safeinit.project.ScalaVersions;
import safeinit.symbols.ClassSymbol;

/** Finds the uses of an object on a thread that its own initializer waits for. */
final class Deadlocks {
  private final ClassSymbol object;
  private final Position position;
  private final ObjectFaults faults;
  private final ThreadLog log = new ThreadLog();

  /** For each wait, the versions in which some use on the awaited thread blocks. */
  private final Map<Site, Predicate<ScalaVersion>> blocking = new HashMap<>(0);

  Deadlocks(ClassSymbol object, Position position, ObjectFaults faults) {
    this.object = object;
    this.position = position;
    this.faults = faults;
  }

  /**
   * Whether this use is on such a thread, and waits for the initializer in turn.
   *
   * @param waitsIn the versions in which a use of this kind needs the object to be initialized
   * @param stage the class whose body is running
   */
  boolean blocks(Site use, Predicate<ScalaVersion> waitsIn, ClassSymbol stage) {
    Region.Aside aside = position.region().aside();
    if (!(aside instanceof Region.Awaited || aside instanceof Region.Started)) {
      return false;
    }
    ScalaVersions versions = object.unit().versions();
    Predicate<ScalaVersion> deadlocks =
        DelayedInit.isExtendedBy(stage) && !stage.isTrait()
            ? waitsIn.and(version -> !LanguageRule.DELAYED_INIT.holdsIn(version))
            : waitsIn;
    boolean waits = versions.all().stream().anyMatch(deadlocks);
    Trail trail =
        position.trail().then(use, () -> "needs " + Phrases.quoted(object) + " to be initialized");
    if (!(aside instanceof Region.Awaited wait)) {
      if (waits) {
        log.add(new ThreadLog.Use(trail, deadlocks));
      }
      // Such a thread may have stopped at an earlier use, so none of its reads is known to be
      // early.
      return true;
    }
    if (waits) {
      Fault.Wording wording =
          ObjectPhrases.deadlock(object)
              .onlyIn(versions, blocking.merge(wait.site(), deadlocks, Predicate::or));
      faults.report(
          wait.site(),
          Rule.INIT_WAIT,
          wait.site(),
          null,
          wording,
          trail,
          faults.definitionOfObject());
      faults.reword(wait.site(), Rule.INIT_WAIT, wording);
    }
    Predicate<ScalaVersion> stopped = blocking.get(wait.site());
    // What a thread would read after it has stopped is no second fault.
    return waits || (stopped != null && versions.all().stream().allMatch(stopped));
  }

  /** Has the uses on threads that the initializer has only started. */
  ThreadLog log() {
    return log;
  }
}
