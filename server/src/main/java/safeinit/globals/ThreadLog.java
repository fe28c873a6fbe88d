package safeinit.globals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.project.ScalaVersion;

/**
 * Records, in order, what the threads do that an initializer starts and does not wait for: where
 * they need the object, and which latches, queues and promises they release.
 *
 * <p>A call is evaluated once for each context, so its events are kept apart and referred to by
 * {@link Enter}. They are put together only when the analysis has ended, by {@link SignalWaits}.
 */
final class ThreadLog {
  sealed interface Event {}

  /** In these versions, the thread stops here until the object is initialized. */
  record Use(Trail trail, Predicate<ScalaVersion> versions) implements Event {}

  record Release(Site site, Address signal) implements Event {}

  record Enter(Activations.Call call) implements Event {}

  record Start(Site site, List<Event> events) implements Event {}

  /** These happen only if an assumption is right. */
  record Assumed(List<Event> events) implements Event {}

  private final List<Start> starts = new ArrayList<>(0);
  private final Map<Activations.Call, List<Event>> byCall = new HashMap<>(0);

  /** For the calls that share a context, because their routine has too many. */
  private final Map<Object, List<Event>> byCode = new HashMap<>(0);

  private List<Event> present = new ArrayList<>(0);

  void add(Event event) {
    present.add(event);
  }

  /** The initializer starts a thread. */
  void start(Site site, Runnable code) {
    starts.add(new Start(site, record(code)));
  }

  /** The events of some code, which are not added to those of the present routine. */
  List<Event> record(Runnable code) {
    List<Event> events = new ArrayList<>();
    recordIn(
        events,
        () -> {
          code.run();
          return events;
        });
    return events;
  }

  <T> T assuming(Supplier<T> code) {
    List<Event> events = new ArrayList<>();
    add(new Assumed(events));
    return recordIn(events, code);
  }

  /** Notes a call on a started thread, and gives the callee that records its events. */
  Activations.Callee entering(Activations.Call call, Activations.Callee callee) {
    add(new Enter(call));
    return (enclosure, arguments) -> {
      List<Event> events = new ArrayList<>();
      byCall.put(call, events);
      byCode.put(call.code(), events);
      return recordIn(events, () -> callee.run(enclosure, arguments));
    };
  }

  List<Start> starts() {
    return starts;
  }

  List<Event> eventsOf(Activations.Call call) {
    return byCall.getOrDefault(call, byCode.getOrDefault(call.code(), List.of()));
  }

  private <T> T recordIn(List<Event> events, Supplier<T> code) {
    List<Event> outer = present;
    present = events;
    T result = code.get();
    present = outer;
    return result;
  }
}
