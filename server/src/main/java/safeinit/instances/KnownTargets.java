package safeinit.instances;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Dispatcher;
import safeinit.evaluation.Values;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;

/** Resolves calls on a receiver whose class is not known, where their targets still are. */
record KnownTargets(Summaries summaries, Dispatcher<Value> dispatcher) {

  /** In a closed program, an equality runs one of the program's {@code equals}, or no code. */
  Values<Value> compare(Site site, Value receiver, List<Values<Value>> arguments) {
    Selector equals = Selector.Named.of("equals");
    List<Value> candidates =
        receiver instanceof Value.Hot
            ? summaries.inventory.concreteClasses().stream().<Value>map(Value.Exact::new).toList()
            : List.of(receiver);
    for (Value candidate : candidates) {
      if (candidate instanceof Atom.Instance instance
          && Dispatch.target(instance.cls(), equals, 1) != null) {
        dispatcher.call(site, candidate, equals, arguments);
      }
    }
    return Value.HOT;
  }

  /** Takes unfinished arguments into a hot receiver's method, if every possible target is known. */
  @Nullable Values<Value> follow(
      Site site, Value receiver, Selector selector, List<Values<Value>> arguments) {
    if (selector instanceof Selector.Virtual virtual
        && summaries.inventory.inheritance().isOnlyImplementation(virtual.member())) {
      return dispatcher.invoke(site, receiver, virtual.member(), arguments);
    }
    // In a closed program all classes are known, but any lambda could be behind `apply`.
    boolean open =
        selector instanceof Selector.Named named
            && (named.name().equals("apply")
                || Library.behaviour(named.owner(), named.name()) != null);
    if (!site.member().unit().isCalculus() || open) {
      return null;
    }
    Values<Value> results = Values.none();
    for (ClassSymbol cls : summaries.inventory.concreteClasses()) {
      if (Dispatch.suits(cls, selector)
          && Dispatch.target(cls, selector, arguments.size()) != null) {
        results = results.join(dispatcher.call(site, new Value.Exact(cls), selector, arguments));
      }
    }
    return results;
  }
}
