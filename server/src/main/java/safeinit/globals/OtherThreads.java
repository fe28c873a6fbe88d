package safeinit.globals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;

/** The object checker's rules for the threads that an initializer starts or waits for. */
final class OtherThreads {
  private final ClassSymbol object;
  private final Position position;
  private final Progress progress;
  private final ThreadLog log;
  private final SignalWaits waits;

  /** Until there is something to wait for, what a started thread does cannot matter. */
  private boolean hasSignals;

  OtherThreads(ClassSymbol object, Position position, Progress progress) {
    this.object = object;
    this.position = position;
    this.progress = progress;
    this.log = progress.deadlocks().log();
    this.waits = new SignalWaits(object, log);
  }

  boolean isOnStartedThread() {
    return position.region().aside() instanceof Region.Started;
  }

  ThreadLog log() {
    return log;
  }

  void noticeSignals(Values<Ref> made) {
    hasSignals |= !made.all(ref -> signalOf(ref) == null);
  }

  /**
   * A thread that is not waited for stops at a global object until that is ready, and then sees all
   * of it.
   */
  void run(Site site, boolean awaited, Runnable code) {
    Region region = position.region();
    Trail trail =
        position
            .trail()
            .then(site, () -> awaited ? "waits for another thread" : "lets another thread run");
    if (!object.isGlobalObject() || progress.isDelayed()) {
      // Nothing keeps another thread from an instance, or from an object whose body runs later.
      position.at(trail, region, code);
    } else if (awaited) {
      if (!region.isDoubtful() || isOnStartedThread()) {
        position.at(trail, region.isCertain() ? region.in(new Region.Awaited(site)) : region, code);
      }
    } else if (isOnStartedThread()) {
      log.add(new ThreadLog.Start(site, log.record(() -> position.at(trail, region, code))));
    } else if (hasSignals && !region.isDoubtful()) {
      log.start(site, () -> position.at(trail, region.in(new Region.Started(site)), code));
    }
  }

  void release(Site site, Ref ref) {
    Address signal = signalOf(ref);
    if (signal != null && isOnStartedThread()) {
      log.add(new ThreadLog.Release(site, signal));
    } else if (signal != null) {
      waits.initializerReleases(site, signal);
    }
  }

  void await(Site site, Ref ref, boolean all) {
    Address signal = signalOf(ref);
    if (signal != null && !position.region().isDoubtful() && !progress.isDelayed()) {
      waits.initializerWaits(site, signal, all);
    }
  }

  List<Fault> faults() {
    return waits.faults();
  }

  private static @Nullable Address signalOf(Ref ref) {
    return ref instanceof Ref.Container container && Library.isSignal(container.type())
        ? container.address()
        : null;
  }
}
