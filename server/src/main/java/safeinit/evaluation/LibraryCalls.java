package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Demand;
import safeinit.library.Library;

/** Does to abstract values what the library table says that a method does. */
public final class LibraryCalls<A extends Atom> {
  /** A fold feeds its results back; a few rounds show what its function touches. */
  private static final int FOLD_ROUNDS = 3;

  private final Domain<A> domain;
  private final Store<A> store;
  private final Containers<A> containers;
  private final Callbacks<A> callbacks;

  public LibraryCalls(Domain<A> domain, Evaluator<A> evaluator, Bodies bodies) {
    this.domain = domain;
    this.store = domain.store();
    this.containers = new Containers<>(store);
    this.callbacks = new Callbacks<>(domain, evaluator, bodies, containers);
  }

  public Values<A> apply(LibraryCall<A> call) {
    Behaviour behaviour = call.behaviour();
    int part = LibraryCall.tupleIndex(call.name());
    if (part >= 0) {
      return containers.part(call.self(), part);
    }
    if (call.receiver() instanceof Atom.Container
        && Library.callback(call.owner()) != null
        && behaviour == null) {
      Values<A> composed = containers.contents(call.self()).join(containers.deferred(call.self()));
      return callbacks.callAll(call.site(), composed, Values.joinAll(call.arguments()));
    }
    LibraryCall<A> byArgument = behaviour == null ? byArgument(call) : null;
    if (byArgument != null) {
      return apply(byArgument);
    }
    if (behaviour == null || behaviour.is(Behaviour.Trait.UNKNOWN)) {
      LibraryCall.escape(call, domain);
      return domain.plain();
    }
    return new Application(call, behaviour).result();
  }

  /**
   * An unknown method may be known by its name and the class of an argument, as {@code
   * actorOf(props)} is. That argument then takes the receiver's place.
   */
  private @Nullable LibraryCall<A> byArgument(LibraryCall<A> call) {
    for (A argument : call.arguments().isEmpty() ? Values.<A>none() : call.arguments().get(0)) {
      Behaviour behaviour =
          argument instanceof Atom.Container container
              ? Library.behaviour(Library.takerOf(container.type()), call.name())
              : null;
      if (behaviour != null) {
        return new LibraryCall<>(
            call.site(), Tasks.classOf(argument), call.name(), behaviour, argument, List.of());
      }
    }
    return null;
  }

  private final class Application {
    private final LibraryCall<A> call;
    private final Behaviour behaviour;
    private final Site site;
    private Values<A> functions;

    /** The arguments by which a sorted collection is to compare its elements. */
    private final Values<A> orderings;

    private Values<A> elements;
    private Values<A> results = Values.none();

    Application(LibraryCall<A> call, Behaviour behaviour) {
      this.call = call;
      this.behaviour = behaviour;
      this.site = call.site();
      boolean takesFunctions =
          behaviour.is(Behaviour.Trait.RUNS) || behaviour.is(Behaviour.Trait.LATER);
      List<Values<A>> arguments = call.arguments();
      int seeds = behaviour.hasSeed() && arguments.size() > 1 ? 1 : 0;
      this.functions =
          takesFunctions
              ? Values.joinAll(arguments.subList(seeds, arguments.size()))
                  .filter(Callbacks::isFunction)
              : Values.none();
      boolean takesOrdering =
          !takesFunctions && call.receiver() == null && Library.isSorted(call.owner());
      this.orderings =
          takesOrdering && !arguments.isEmpty()
              ? arguments.get(arguments.size() - 1).filter(Callbacks::isFunction)
              : Values.none();
      this.elements = containers.contents(call.self());
    }

    Values<A> result() {
      KeptFunctions<A> own = containers.kept(call.self());
      KeptFunctions<A> poured = containers.kept(poured());
      if (behaviour.is(Behaviour.Trait.PARALLEL)) {
        domain.onOtherThread(site, true, () -> runNow(own, poured));
      } else {
        runNow(own, poured);
      }
      ThreadCalls<A> threads = new ThreadCalls<>(callbacks, call, behaviour);
      if (!functions.isEmpty() && threads.runsInPlace()) {
        callbacks.callAll(site, functions, elements);
        functions = Values.none();
      }
      if (behaviour.is(Behaviour.Trait.SENDS)) {
        elements = threads.addressee();
      } else if (behaviour.is(Behaviour.Trait.TRACKS)) {
        elements = elements.join(call.self().filter(atom -> atom instanceof Atom.Container));
      }
      Values<A> result = threads.makesOpenSignal() ? domain.plain() : value(own, poured);
      threads.apply(
          functions, behaviour.is(Behaviour.Trait.SENDS) ? elements : result, this::callReceiver);
      return result;
    }

    private void runNow(KeptFunctions<A> own, KeptFunctions<A> poured) {
      consume(own, Library.demand(call.owner(), call.name(), behaviour));
      if (!behaviour.is(Behaviour.Trait.LATER) && !behaviour.is(Behaviour.Trait.SAFE)) {
        consume(poured, Demand.ALL);
      }
      if (behaviour.is(Behaviour.Trait.RUNS)) {
        runFunctions();
      }
    }

    private Values<A> value(KeptFunctions<A> own, KeptFunctions<A> poured) {
      if (behaviour.is(Behaviour.Trait.MATCHES)) {
        callbacks.runGuards(site, call.self(), flow(Behaviour.Flow.ARGS));
      }
      callUnasked(own.orderings().join(orderings));
      A receiver = call.receiver();
      if (receiver != null && !behaviour.adds().isEmpty()) {
        store.add(site, receiver, gather(behaviour.adds()));
      }
      if (!behaviour.gives().isEmpty()) {
        Values<A> given = gather(behaviour.gives());
        return given.isEmpty() ? domain.plain() : given;
      }
      KeptFunctions<A> kept =
          behaviour.is(Behaviour.Trait.LATER) ? keptByResult(own, poured) : KeptFunctions.none();
      // A method that takes an ordering of its own does not pass on the receiver's.
      Values<A> order = behaviour.needs().isEmpty() ? own.orderings().join(orderings) : orderings;
      return container(Library.isSorted(resultClass()) ? kept.with(Demand.ORDER, order) : kept);
    }

    /** Runs the kept functions that the demand reaches. A traversal goes on into by-name tails. */
    private void consume(KeptFunctions<A> first, Demand demand) {
      KeptFunctions<A> kept = first;
      for (int round = 0; round < FOLD_ROUNDS && !kept.runBy(demand).isEmpty(); round++) {
        Values<A> tails = demand == Demand.ALL ? kept.tails() : Values.none();
        Values<A> others = kept.runBy(demand).filter(function -> !tails.contains(function));
        Values<A> made = callbacks.callAll(site, others, elements);
        Values<A> rest = callbacks.callAll(site, tails, elements);
        elements = elements.join(made).join(containers.contents(made.join(rest)));
        kept = containers.kept(rest.filter(Containers::isCollection));
      }
    }

    private KeptFunctions<A> keptByResult(KeptFunctions<A> own, KeptFunctions<A> poured) {
      boolean comeLast = behaviour.is(Behaviour.Trait.APPENDS);
      KeptFunctions<A> kept =
          KeptFunctions.<A>none()
              .with(own, behaviour::demandToReach)
              .with(
                  poured,
                  demand ->
                      comeLast && demand.isForElements()
                          ? Demand.ALL
                          : behaviour.demandToReach(demand));
      for (int i = 0; i < call.arguments().size(); i++) {
        kept =
            kept.with(
                behaviour.demandToRun(i), call.arguments().get(i).filter(functions::contains));
      }
      return kept;
    }

    /**
     * The arguments whose kept functions the method takes over, as it does with a collection's
     * elements.
     */
    private Values<A> poured() {
      if (behaviour.is(Behaviour.Trait.INCLUDES)) {
        return Values.joinAll(call.arguments());
      }
      return behaviour.holds().contains(Behaviour.Flow.CONTENTS)
              || behaviour.adds().contains(Behaviour.Flow.CONTENTS)
          ? Values.joinAll(call.arguments()).filter(Containers::isCollection)
          : Values.none();
    }

    private void runFunctions() {
      if (functions.isEmpty() && !call.arguments().isEmpty()) {
        domain.escape(site, gather(behaviour.feeds()), "passed to a function");
      }
      int rounds = behaviour.feeds().contains(Behaviour.Flow.RESULTS) ? FOLD_ROUNDS : 1;
      for (int before = -1; rounds-- > 0 && results.size() > before; ) {
        before = results.size();
        results = results.join(callbacks.callWith(site, functions, fed()));
      }
    }

    /**
     * A fold's function takes an element in one parameter, and the seed or a result in the other.
     */
    private List<Values<A>> fed() {
      List<Behaviour.Flow> feeds = behaviour.feeds();
      if (!behaviour.hasSeed()
          || !feeds.containsAll(List.of(Behaviour.Flow.ARGS, Behaviour.Flow.ELEMENTS))) {
        return List.of(gather(feeds));
      }
      Values<A> sofar = flow(Behaviour.Flow.ARGS).join(results);
      return feeds.get(0) == Behaviour.Flow.ARGS
          ? List.of(sofar, elements)
          : List.of(elements, sofar);
    }

    private void callReceiver() {
      boolean mayBeOverridden =
          behaviour.is(Behaviour.Trait.OVERRIDABLE)
              && call.receiver() instanceof Atom.Instance instance
              && instance.cls().hierarchy().hasUnknownParent();
      if (!behaviour.calls().isEmpty() && !mayBeOverridden) {
        callbacks.callIfDefined(site, call.self(), behaviour.calls(), call.arguments());
      }
    }

    private void callUnasked(Values<A> order) {
      callbacks.callDeeply(site, gather(behaviour.shows()), "toString");
      callbacks.callDeeply(site, gather(behaviour.hashes()), "hashCode");
      compare(behaviour.equates(), "equals");
      if (behaviour.orders().isEmpty() || isGivenOneElement()) {
        return;
      }
      if (order.isEmpty()) {
        compare(behaviour.orders(), "compare");
        compare(behaviour.orders(), "compareTo");
      } else {
        callbacks.callAll(site, order, gather(behaviour.orders()));
      }
    }

    /** A new collection with fewer than two elements has nothing to compare. */
    private boolean isGivenOneElement() {
      return call.name().equals(Library.NEW)
          && call.arguments().size() - (orderings.isEmpty() ? 0 : 1) < 2;
    }

    private void compare(List<Behaviour.Flow> flows, String method) {
      if (!flows.isEmpty()) {
        Values<A> others = elements.join(flow(Behaviour.Flow.ARGS));
        callbacks.callIfDefined(site, gather(flows), method, List.of(others));
      }
    }

    private String resultClass() {
      boolean unnamed = behaviour.type().isEmpty() && behaviour.is(Behaviour.Trait.LATER);
      return unnamed || behaviour.type().equals(Behaviour.SAME)
          ? call.owner()
          : Library.resultClass(behaviour);
    }

    private Values<A> container(KeptFunctions<A> kept) {
      String type = resultClass();
      if (Library.isTuple(type)) {
        List<Values<A>> parts = new ArrayList<>();
        for (Behaviour.Flow flow : behaviour.holds()) {
          switch (flow) {
            case ARGS -> parts.addAll(call.arguments());
            case UNZIPPED -> parts.add(unzipped(parts.size()));
            default -> parts.add(flow(flow));
          }
        }
        return store.container(site, type, parts);
      }
      if (behaviour.holds().isEmpty() && kept.all().isEmpty() && !Library.isMutable(type)) {
        return domain.plain();
      }
      List<Values<A>> slots = new ArrayList<>(kept.slots());
      slots.add(Atom.Container.ELEMENTS, gather(behaviour.holds()));
      return store.container(site, type.equals(Library.UNLISTED) ? "Seq" : type, slots);
    }

    private Values<A> unzipped(int part) {
      return store.container(site, "Seq", List.of(containers.part(elements, part), Values.none()));
    }

    private Values<A> gather(List<Behaviour.Flow> flows) {
      Values<A> gathered = Values.none();
      for (Behaviour.Flow flow : flows) {
        gathered = gathered.join(flow(flow));
      }
      return gathered;
    }

    private Values<A> flow(Behaviour.Flow flow) {
      List<Values<A>> arguments = call.arguments();
      Values<A> last = arguments.isEmpty() ? domain.plain() : arguments.get(arguments.size() - 1);
      return switch (flow) {
        case SELF -> call.self();
        case ELEMENTS -> elements;
        case FIRSTS -> containers.part(elements, 0);
        case VALUES -> containers.part(elements, 1);
        case NESTED ->
            containers.contents(elements.join(containers.contents(Values.joinAll(arguments))));
        case ARGS ->
            Values.joinAll(arguments)
                .filter(atom -> !(atom instanceof Atom.Closure && functions.contains(atom)))
                .filter(atom -> !orderings.contains(atom));
        case LAST -> last;
        case KEYS -> keys();
        case PAIR -> pair(arguments.isEmpty() ? last : arguments.get(0), last);
        case COMPUTED -> pair(arguments.isEmpty() ? last : arguments.get(0), results);
        case REMAPPED -> pair(containers.part(elements, 0), results);
        case CONTENTS -> containers.contents(Values.joinAll(arguments));
        case RESULTS -> results;
        case FLATTENED -> flattened();
        case UNZIPPED -> unzipped(0);
        case ZIPPED -> pair(elements, containers.contents(last));
        case GROUPED -> pair(results, call.self());
      };
    }

    /** A strict collection consumes the lazy ones that its function returns. */
    private Values<A> flattened() {
      Values<A> contents = containers.contents(results);
      return behaviour.is(Behaviour.Trait.LATER)
          ? contents
          : contents.join(
              callbacks.callAll(
                  site,
                  containers.kept(results.filter(Containers::isCollection)).runBy(Demand.ALL),
                  contents));
    }

    private Values<A> keys() {
      List<Values<A>> arguments = call.arguments();
      Values<A> given =
          call.name().equals(Library.NEW) || arguments.isEmpty()
              ? Values.joinAll(arguments).filter(atom -> !orderings.contains(atom))
              : arguments.get(0);
      boolean pairs = Library.isMap(call.owner());
      return given.flatMap(
          atom ->
              pairs && atom instanceof Atom.Container
                  ? containers.part(Values.of(atom), 0)
                  : Values.of(atom));
    }

    private Values<A> pair(Values<A> first, Values<A> second) {
      return store.container(site, "Tuple2", List.of(first, second));
    }
  }
}
