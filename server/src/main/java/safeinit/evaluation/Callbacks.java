package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The calls that library code makes into the program: of functions, and of objects' methods. */
record Callbacks<A extends Atom>(
    Domain<A> domain, Evaluator<A> evaluator, Bodies bodies, Containers<A> containers) {

  static boolean isFunction(Atom atom) {
    return atom instanceof Atom.Closure
        || (atom instanceof Atom.Container container && Library.callback(container.type()) != null)
        || (atom instanceof Atom.Instance instance && callbackOf(instance.cls()) != null);
  }

  Values<A> callAll(Site site, Values<A> functions, Values<A> argument) {
    return callWith(site, functions, List.of(argument));
  }

  /** With one value for all parameters, or one for each. */
  Values<A> callWith(Site site, Values<A> functions, List<Values<A>> offered) {
    return evaluator.perhaps(
        () -> domain.forEachTarget(site, functions, function -> callOne(site, function, offered)));
  }

  /** Calls {@code toString} or {@code hashCode}, which a container passes on to its contents. */
  void callDeeply(Site site, Values<A> values, String method) {
    domain.forEachTarget(
        site,
        values,
        value -> {
          if (value instanceof Atom.Container container) {
            if (passesOn(container, method)) {
              domain.generated(
                  site,
                  value,
                  method,
                  () -> callDeeply(site, containers.contents(Values.of(value)), method));
            }
          } else if (!domain.plain().contains(value)) {
            domain.call(site, value, Selector.Named.of(method), List.of());
          }
          return Values.none();
        });
  }

  /** An array or an iterator is shown and hashed without a look at its elements. */
  private static boolean passesOn(Atom.Container container, String method) {
    Behaviour behaviour = Library.behaviour(container.type(), method);
    return behaviour != null && !(behaviour.shows().isEmpty() && behaviour.hashes().isEmpty());
  }

  /**
   * Runs the patterns and guards of partial functions. Of composed ones, the first is sure to be
   * asked.
   */
  void runGuards(Site site, Values<A> functions, Values<A> argument) {
    Values<A> fed =
        argument.isEmpty() ? domain.plain() : domain.widen(argument, Domain.USUAL_HEIGHT);
    for (A function : functions) {
      if (function instanceof Atom.Closure closure) {
        Routine guards = closure.routine().guards();
        List<Values<A>> arguments =
            Collections.nCopies(bodies.code(guards).parameters().size(), fed);
        domain.run(site, guards, domain.store().enclosureOf(function), arguments);
      } else if (function instanceof Atom.Container) {
        domain.generated(
            site,
            function,
            "isDefinedAt",
            () -> runGuards(site, containers.contents(Values.of(function)), fed));
      }
    }
  }

  /** Calls a method of those receivers whose class has source for it, with what it can take. */
  Values<A> callIfDefined(Site site, Values<A> receivers, String method, List<Values<A>> offered) {
    return domain.forEachTarget(
        site,
        receivers,
        receiver -> {
          List<Member> found =
              receiver instanceof Atom.Instance instance
                  ? instance.cls().members().named(method)
                  : List.of();
          if (found.isEmpty()) {
            return Values.none();
          }
          List<Values<A>> arguments = new ArrayList<>();
          for (int i = 0; i < found.get(0).shape().explicitSlots().size(); i++) {
            arguments.add(offered.isEmpty() ? domain.plain() : offered.get(i % offered.size()));
          }
          return domain.call(site, receiver, Selector.Named.of(method), arguments);
        });
  }

  private Values<A> callOne(Site site, A function, List<Values<A>> offered) {
    List<Values<A>> fed =
        offered.stream()
            .map(
                value ->
                    value.isEmpty() ? domain.plain() : domain.widen(value, Domain.USUAL_HEIGHT))
            .toList();
    if (function instanceof Atom.Closure closure) {
      int count = bodies.code(closure.routine()).parameters().size();
      List<Values<A>> arguments = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        arguments.add(
            count == fed.size()
                ? fed.get(i)
                : count == 1 ? Values.joinAll(fed) : untupled(Values.joinAll(fed), i));
      }
      return domain.run(site, closure.routine(), domain.store().enclosureOf(function), arguments);
    }
    if (function instanceof Atom.Container) {
      return domain.generated(
          site,
          function,
          "apply",
          () -> domain.call(site, function, Selector.Named.of("apply"), fed));
    }
    String method = function instanceof Atom.Instance instance ? callbackOf(instance.cls()) : null;
    return method == null
        ? domain.forced(site, function)
        : callIfDefined(site, Values.of(function), method, fed);
  }

  /** Several parameters take a tuple apart. */
  private Values<A> untupled(Values<A> fed, int index) {
    return fed.flatMap(
        atom ->
            Containers.isTuple(atom) ? containers.part(Values.of(atom), index) : Values.of(atom));
  }

  private static @Nullable String callbackOf(ClassSymbol cls) {
    for (String parent : cls.hierarchy().externalAncestors()) {
      String method = Library.callback(Library.listed(parent));
      if (method != null && !cls.members().named(method).isEmpty()) {
        return method;
      }
    }
    return null;
  }
}
