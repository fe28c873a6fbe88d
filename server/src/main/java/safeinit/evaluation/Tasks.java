package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.library.Demand;
import safeinit.library.Library;

/** Runs the tasks that threads, futures, effects, streams and actors keep. */
record Tasks<A extends Atom>(
    Domain<A> domain, Callbacks<A> callbacks, Containers<A> containers, Site site) {
  /** Each step of a {@code for} over futures or effects is given by the step before it. */
  private static final int LONGEST_CHAIN = 24;

  /** Runs what these values keep, and what the futures and actors in them keep. */
  void runKeptBy(Values<A> keepers) {
    runKeptBy(keepers, Values.none(), new HashSet<>());
  }

  /** Runs plain functions, and the tasks of any futures of this class that they give. */
  void run(Values<A> functions, String resultClass) {
    continueWith(
        callbacks.callAll(site, functions, domain.plain()),
        resultClass,
        Values.none(),
        new HashSet<>());
  }

  /** The keepers themselves, and the promises and actors that they hold. */
  Values<A> withContents(Values<A> keepers) {
    Values<A> outer = keepers.filter(atom -> atom instanceof Atom.Container);
    return outer
        .join(containers.contents(outer.filter(atom -> !Library.isActor(classOf(atom)))))
        .filter(atom -> atom instanceof Atom.Container && !Containers.isCollection(atom));
  }

  private void runKeptBy(Values<A> keepers, Values<A> pending, Set<A> seen) {
    for (A keeper : withContents(keepers)) {
      if (seen.size() < LONGEST_CHAIN && seen.add(keeper)) {
        runKeptBy(keeper, pending, seen);
      }
    }
  }

  private void runKeptBy(A keeper, Values<A> pending, Set<A> seen) {
    String cls = classOf(keeper);

    // An actor holds the message that has just been sent to it.
    Values<A> messages = Library.isActor(cls) ? containers.contents(Values.of(keeper)) : pending;
    KeptFunctions<A> kept = containers.kept(Values.of(keeper));
    // A chain starts with a task that gives a value.
    callbacks.callAll(site, kept.filedUnder(Demand.VALUE), domain.plain());
    Values<A> results = callbacks.callAll(site, kept.runBy(Demand.ORDER), domain.plain());

    Values<A> shifted = kept.filedUnder(Demand.ELSEWHERE);
    if (!shifted.isEmpty()) {
      domain.onOtherThread(site, true, () -> run(shifted, cls));
    }
    Values<A> handlers = kept.filedUnder(Demand.MESSAGE);
    for (String method : Library.lifecycle(cls)) {
      handlers = handlers.join(callbacks.callIfDefined(site, results, method, List.of()));
    }
    if (!messages.isEmpty()) {
      deliver(handlers, messages);
    }
    continueWith(results, cls, messages, seen);
  }

  /**
   * Evaluates the handlers in place. A call would keep nothing of a finished message, whose class
   * chooses the case.
   */
  private void deliver(Values<A> handlers, Values<A> messages) {
    for (A handler : handlers) {
      if (handler instanceof Atom.Closure closure) {
        Routine routine = closure.routine();
        // The message is the last parameter, after the actor's context.
        List<Values<A>> arguments =
            new ArrayList<>(
                Collections.nCopies(
                    Math.max(0, callbacks.bodies().code(routine).parameters().size() - 1),
                    domain.plain()));
        arguments.add(messages);
        for (A delivery :
            domain.store().container(site, "Tuple2", List.of(Values.of(handler), messages))) {
          domain.generated(
              site,
              delivery,
              "apply",
              () ->
                  callbacks
                      .evaluator()
                      .run(routine, domain.store().enclosureOf(handler), arguments));
        }
      } else if (handler instanceof Atom.Container && Callbacks.isFunction(handler)) {
        Values<A> parts =
            containers.contents(Values.of(handler)).join(containers.deferred(Values.of(handler)));
        domain.generated(site, handler, "orElse", () -> deliver(parts, messages));
      }
    }
  }

  private void continueWith(Values<A> results, String keeper, Values<A> messages, Set<A> seen) {
    runKeptBy(
        results.filter(
            result ->
                result instanceof Atom.Container && Library.continues(keeper, classOf(result))),
        messages,
        seen);
  }

  static String classOf(Atom container) {
    return ((Atom.Container) container).type();
  }
}
