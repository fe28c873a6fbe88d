package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import safeinit.core.Bodies;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;

/** Does to abstract values what the library table says that a method does. */
public final class LibraryCalls<A extends Atom> {
  /** A fold feeds its results back; a few rounds show what its function touches. */
  private static final int FOLD_ROUNDS = 3;

  private final Domain<A> domain;
  private final Store<A> store;
  private final Evaluator<A> evaluator;
  private final Bodies bodies;

  public LibraryCalls(Domain<A> domain, Evaluator<A> evaluator, Bodies bodies) {
    this.domain = domain;
    this.store = domain.store();
    this.evaluator = evaluator;
    this.bodies = bodies;
  }

  public Values<A> apply(LibraryCall<A> call) {
    Behaviour behaviour = call.behaviour();
    int part = LibraryCall.tupleIndex(call.name());
    if (part >= 0) {
      return part(call.self(), part);
    }
    if (call.receiver() instanceof Atom.Container
        && Library.isFunction(call.owner())
        && behaviour == null) {
      Values<A> composed =
          slot(call.self(), Atom.Container.ELEMENTS)
              .join(slot(call.self(), Atom.Container.DEFERRED));
      return callAll(call.site(), composed, Values.joinAll(call.arguments()));
    }
    if (behaviour == null || behaviour.is(Behaviour.Trait.UNKNOWN)) {
      LibraryCall.escape(call, domain);
      return domain.plain();
    }
    return new Application(call, behaviour).result();
  }

  private final class Application {
    private final LibraryCall<A> call;
    private final Behaviour behaviour;
    private final Site site;
    private final Values<A> functions;
    private Values<A> elements;
    private Values<A> results = Values.none();

    Application(LibraryCall<A> call, Behaviour behaviour) {
      this.call = call;
      this.behaviour = behaviour;
      this.site = call.site();
      boolean takesFunctions =
          behaviour.is(Behaviour.Trait.RUNS) || behaviour.is(Behaviour.Trait.LATER);
      this.functions =
          takesFunctions
              ? Values.joinAll(call.arguments()).filter(LibraryCalls::isFunction)
              : Values.none();
      this.elements = contents(call.self());
    }

    Values<A> result() {
      Values<A> deferred = slot(call.self(), Atom.Container.DEFERRED);
      if (!behaviour.is(Behaviour.Trait.LATER)
          && !behaviour.is(Behaviour.Trait.SAFE)
          && Library.isCollection(call.owner())) {
        Values<A> made = callAll(site, deferred, elements);
        elements = elements.join(made).join(contents(made));
      }
      if (behaviour.is(Behaviour.Trait.RUNS)) {
        runFunctions();
      }
      if (behaviour.is(Behaviour.Trait.STARTS) || behaviour.is(Behaviour.Trait.WAITS)) {
        Values<A> tasks =
            deferred
                .join(functions)
                .join(slot(Values.joinAll(call.arguments()), Atom.Container.DEFERRED));
        domain.onOtherThread(site, behaviour.is(Behaviour.Trait.WAITS), () -> runTasks(tasks));
      } else {
        callReceiver();
      }
      callOnEach(gather(behaviour.shows()), "toString");
      callOnEach(gather(behaviour.hashes()), "hashCode");
      A receiver = call.receiver();
      if (receiver != null && !behaviour.adds().isEmpty()) {
        store.add(site, receiver, gather(behaviour.adds()));
      }
      if (!behaviour.gives().isEmpty()) {
        Values<A> given = gather(behaviour.gives());
        return given.isEmpty() ? domain.plain() : given;
      }
      return container(
          behaviour.is(Behaviour.Trait.LATER) ? deferred.join(functions) : Values.none());
    }

    private void runFunctions() {
      int rounds = behaviour.feeds().contains(Behaviour.Flow.RESULTS) ? FOLD_ROUNDS : 1;
      for (int before = -1; rounds-- > 0 && results.size() > before; ) {
        before = results.size();
        results = results.join(callAll(site, functions, gather(behaviour.feeds())));
      }
    }

    private void runTasks(Values<A> tasks) {
      callAll(site, tasks, domain.plain());
      callReceiver();
    }

    private void callReceiver() {
      A receiver = call.receiver();
      if (!behaviour.calls().isEmpty()
          && receiver instanceof Atom.Instance instance
          && !instance.cls().members().named(behaviour.calls()).isEmpty()) {
        domain.call(
            site,
            receiver,
            Selector.Named.of(behaviour.calls()),
            behaviour.calls().equals("run") ? List.of() : call.arguments());
      }
    }

    private void callOnEach(Values<A> values, String method) {
      for (A value : values) {
        if (value instanceof Atom.Container) {
          domain.generated(
              site, value, method, () -> callOnEach(contents(Values.of(value)), method));
        } else if (!Values.of(value).equals(domain.plain())) {
          domain.call(site, value, Selector.Named.of(method), List.of());
        }
      }
    }

    private Values<A> container(Values<A> deferred) {
      String type = behaviour.type().equals(Behaviour.SAME) ? call.owner() : behaviour.type();
      if (Library.isTuple(type)) {
        List<Values<A>> parts = new ArrayList<>();
        for (Behaviour.Flow flow : behaviour.holds()) {
          parts.addAll(flow == Behaviour.Flow.ARGS ? call.arguments() : List.of(flow(flow)));
        }
        return store.container(site, type, parts);
      }
      if (behaviour.holds().isEmpty() && deferred.isEmpty() && !Library.isMutable(type)) {
        return domain.plain();
      }
      return store.container(
          site,
          type.equals(Library.UNLISTED) ? "Seq" : type,
          List.of(gather(behaviour.holds()), deferred));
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
        case FIRSTS -> part(elements, 0);
        case VALUES -> part(elements, 1);
        case NESTED -> contents(elements.join(contents(Values.joinAll(arguments))));
        case ARGS ->
            Values.joinAll(arguments)
                .filter(atom -> !(atom instanceof Atom.Closure && functions.contains(atom)));
        case LAST -> last;
        case KEYS -> keys();
        case PAIR -> pair(arguments.isEmpty() ? last : arguments.get(0), last);
        case CONTENTS -> contents(Values.joinAll(arguments));
        case RESULTS -> results;
        case FLATTENED -> contents(results);
        case ZIPPED -> pair(elements, contents(last));
        case GROUPED -> pair(results, call.self());
      };
    }

    private Values<A> keys() {
      List<Values<A>> arguments = call.arguments();
      Values<A> given =
          call.name().equals(Library.NEW) || arguments.isEmpty()
              ? Values.joinAll(arguments)
              : arguments.get(0);
      boolean pairs = Library.isMap(call.owner());
      return given.flatMap(
          atom ->
              pairs && atom instanceof Atom.Container ? part(Values.of(atom), 0) : Values.of(atom));
    }

    private Values<A> pair(Values<A> first, Values<A> second) {
      return store.container(site, "Tuple2", List.of(first, second));
    }
  }

  private Values<A> callAll(Site site, Values<A> functions, Values<A> argument) {
    return evaluator.perhaps(
        () -> functions.flatMap(function -> callOne(site, function, argument)));
  }

  private Values<A> callOne(Site site, A function, Values<A> argument) {
    Values<A> fed =
        argument.isEmpty() ? domain.plain() : domain.widen(argument, Domain.USUAL_HEIGHT);
    if (function instanceof Atom.Closure closure) {
      int count = bodies.code(closure.routine()).parameters().size();
      List<Values<A>> arguments = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int index = i; // Several parameters take a tuple apart.
        arguments.add(
            count == 1
                ? fed
                : fed.flatMap(
                    atom -> isTuple(atom) ? part(Values.of(atom), index) : Values.of(atom)));
      }
      return domain.run(site, closure.routine(), store.enclosureOf(function), arguments);
    }
    String method =
        function instanceof Atom.Instance instance ? functionMethod(instance.cls()) : "";
    if (method.isEmpty()) {
      return function instanceof Atom.Container
          ? domain.generated(
              site,
              function,
              "apply",
              () -> domain.call(site, function, Selector.Named.of("apply"), List.of(fed)))
          : domain.forced(site, function);
    }
    return domain.call(
        site,
        function,
        Selector.Named.of(method),
        method.equals("apply") ? List.of(fed) : List.of());
  }

  private static boolean isFunction(Atom atom) {
    return atom instanceof Atom.Closure
        || (atom instanceof Atom.Container container && Library.isFunction(container.type()))
        || (atom instanceof Atom.Instance instance && !functionMethod(instance.cls()).isEmpty());
  }

  private static String functionMethod(ClassSymbol cls) {
    for (String parent : cls.hierarchy().externalAncestors()) {
      if (Library.isFunction(Library.listed(parent))) {
        return "apply";
      }
      if (parent.endsWith("Runnable") || parent.endsWith("Callable")) {
        return parent.endsWith("Runnable") ? "run" : "call";
      }
    }
    return "";
  }

  private static boolean isTuple(Atom atom) {
    return atom instanceof Atom.Container container && Library.isTuple(container.type());
  }

  /** What the values contain. Of one that is no container, nothing is known. */
  private Values<A> contents(Values<A> values) {
    return values.flatMap(
        atom -> {
          if (!(atom instanceof Atom.Container)) {
            return store.hiddenIn(Values.of(atom));
          }
          List<Values<A>> slots = store.slotsOf(atom);
          return isTuple(atom) ? Values.joinAll(slots) : slots.get(Atom.Container.ELEMENTS);
        });
  }

  private Values<A> slot(Values<A> values, int index) {
    return values.flatMap(
        atom ->
            atom instanceof Atom.Container && !isTuple(atom)
                ? store.slotsOf(atom).get(index)
                : Values.none());
  }

  private Values<A> part(Values<A> tuples, int index) {
    return tuples.flatMap(
        atom -> {
          List<Values<A>> slots = isTuple(atom) ? store.slotsOf(atom) : List.of();
          return index < slots.size() ? slots.get(index) : store.hiddenIn(Values.of(atom));
        });
  }
}
