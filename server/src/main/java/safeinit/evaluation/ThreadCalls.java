package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Behaviour.Trait;
import safeinit.library.Library;
import safeinit.symbols.Path;
import safeinit.symbols.Scope;

/** Does what the library table says of one call about other threads: starts, waits and signals. */
final class ThreadCalls<A extends Atom> {
  private final Domain<A> domain;
  private final Callbacks<A> callbacks;
  private final Containers<A> containers;
  private final Origins origins;
  private final Tasks<A> tasks;
  private final LibraryCall<A> call;
  private final Behaviour behaviour;
  private final Site site;

  ThreadCalls(Callbacks<A> callbacks, LibraryCall<A> call, Behaviour behaviour) {
    this.domain = callbacks.domain();
    this.callbacks = callbacks;
    this.containers = callbacks.containers();
    this.origins = new Origins(callbacks.bodies());
    this.call = call;
    this.behaviour = behaviour;
    this.site = call.site();
    this.tasks = new Tasks<>(domain, callbacks, containers, site);
  }

  /** Whether the calling thread runs the callback, because the receiver is complete. */
  boolean runsInPlace() {
    if (!behaviour.is(Trait.IN_PLACE) && !(behaviour.isCallback() && isGivenDirectExecutor())) {
      return false;
    }
    Completions.Completion completion = new Completions(origins).ofReceiverAt(site);
    return completion.already() && completion.runs(behaviour);
  }

  private boolean isGivenDirectExecutor() {
    return Origins.argumentsOf(origins.callAt(site)).stream()
        .map(origins::definitionOf)
        .anyMatch(
            origin -> origin instanceof Expr.LibraryCall && Origins.is(origin, Trait.IN_PLACE));
  }

  /** Whether the call makes a semaphore that has permits from the start. */
  boolean makesOpenSignal() {
    return behaviour.is(Trait.PERMITS) && !origins.isZero(site, 0);
  }

  /**
   * The receiver as an actor with the message in it. A message of unknown class is left out, since
   * it would reach every case of the handler.
   */
  Values<A> addressee() {
    if (!(call.receiver() instanceof Atom.Container actor) || call.arguments().isEmpty()) {
      call.arguments().forEach(argument -> domain.escape(site, argument, "sent to an actor"));
      return Values.none();
    }
    Values<A> written = call.arguments().get(0);
    domain.escape(site, written, "sent to an actor");
    Values<A> message =
        Origins.argumentsOf(origins.callAt(site)).stream()
            .findFirst()
            .flatMap(origins::constantOf)
            .map(constant -> domain.known(constant, null))
            .orElse(written)
            .filter(atom -> atom instanceof Atom.Instance || atom instanceof Atom.Known);
    List<Values<A>> slots = new ArrayList<>(containers.kept(call.self()).slots());
    slots.add(Atom.Container.ELEMENTS, message);
    return domain.store().container(site, actor.type(), slots);
  }

  /**
   * @param functions the function arguments
   * @param ownCode what the method calls of its receiver, such as a thread's {@code run}
   */
  void apply(Values<A> functions, Values<A> result, Runnable ownCode) {
    boolean starts = behaviour.is(Trait.STARTS) && !isOnUnsharedReceiver();
    Runnable work =
        () -> {
          runAll(functions, result);
          ownCode.run();
        };
    if (starts) {
      domain.onOtherThread(
          site,
          false,
          () -> {
            work.run();
            release();
          });
    } else {
      release();
    }
    if (behaviour.is(Trait.WAITS) || (behaviour.is(Trait.PERFORMS) && usesOtherThreads())) {
      domain.onOtherThread(site, true, work);
      tasks
          .withContents(operands())
          .filter(atom -> Library.isPromise(Tasks.classOf(atom)))
          .forEach(promise -> domain.await(site, promise, false));
    } else if (behaviour.is(Trait.PERFORMS)) {
      work.run();
    } else if (!starts) {
      ownCode.run();
    }
    if (!result.equals(domain.plain())) {
      startIfDue(result);
    }
    await();
  }

  private boolean isOnUnsharedReceiver() {
    return origins.callAt(site) instanceof Expr.Call written
        && Origins.is(origins.definitionOf(written.receiver()), Trait.UNSHARED);
  }

  private Values<A> operands() {
    return call.self().join(Values.joinAll(call.arguments()));
  }

  private void runAll(Values<A> functions, Values<A> result) {
    if ((behaviour.is(Trait.LATER) || behaviour.is(Trait.SENDS))
        && result.all(atom -> atom instanceof Atom.Container)) {
      tasks.runKeptBy(result);
      // A task may be an object of a library's class, which the result does not keep.
      if (!behaviour.is(Trait.SENDS)) {
        tasks.runKeptBy(Values.joinAll(call.arguments()));
      }
      return;
    }
    Values<A> listed =
        behaviour.is(Trait.STARTS)
            ? containers.contents(Values.joinAll(call.arguments()).filter(Containers::isCollection))
            : Values.none();
    tasks.run(functions.join(listed.filter(Callbacks::isFunction)), call.owner());
    tasks.runKeptBy(operands());
  }

  /** Starts a task that has no delay, or a callback whose future needs no help to complete. */
  private void startIfDue(Values<A> result) {
    boolean due =
        behaviour.delay() >= 0
            ? origins.isZero(site, behaviour.delay())
            : behaviour.isCallback()
                && !runsInPlace()
                && new Completions(origins).ofReceiverAt(site).runs(behaviour);
    if (!due) {
      return;
    }
    Runnable start = () -> domain.onOtherThread(site, false, () -> tasks.runKeptBy(result));
    if (call.owner().equals(Library.UNLISTED)) {
      // The line goes by the method's name alone.
      callbacks
          .evaluator()
          .assuming(
              new Assumption(Assumption.Kind.FUNCTION_RUNS_NOW, site, call.name()),
              () -> {
                start.run();
                return domain.plain();
              });
    } else {
      start.run();
    }
  }

  private void release() {
    if (behaviour.is(Trait.RELEASES)) {
      call.self().forEach(signal -> domain.release(site, signal));
    }
  }

  private void await() {
    boolean all = behaviour.is(Trait.AWAITS_ALL);
    // A time limit is an amount and a unit.
    boolean hasToWait = !behaviour.is(Trait.TIMED) || call.arguments().size() >= 2;
    if ((all || behaviour.is(Trait.AWAITS)) && hasToWait) {
      call.self().forEach(signal -> domain.await(site, signal, all));
    }
  }

  private boolean usesOtherThreads() {
    return behaviour.waitsWith().stream().anyMatch(this::isOnClassPathOrImported);
  }

  private boolean isOnClassPathOrImported(String name) {
    Scope scope = site.member().source().scope();
    int dot = name.lastIndexOf('.');
    return scope.unit().program().compiled().objectBehind(name) != null
        || scope.openedLibraries().contains(name.substring(0, Math.max(0, dot)))
        || new Path.External(name).equals(scope.term(name.substring(dot + 1)));
  }
}
