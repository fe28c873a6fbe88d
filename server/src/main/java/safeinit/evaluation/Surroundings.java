package safeinit.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Captures;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;

/** Finds what encloses a frame, and what a class or routine that is made there captures of it. */
record Surroundings<A extends Atom>(Domain<A> domain, Bodies bodies) {

  Enclosure<A> keptBy(ClassSymbol cls, Enclosure<A> all) {
    return all.locals().isEmpty()
        ? Enclosure.of(all.self())
        : keep(all, cls.isLocal() ? bodies.captures(cls) : new Captures(Set.of(), true));
  }

  Enclosure<A> keptBy(Routine routine, Enclosure<A> all) {
    return keep(all, bodies.captures(routine));
  }

  private Enclosure<A> keep(Enclosure<A> all, Captures captures) {
    Map<Variable, Values<A>> kept = Map.of();
    for (Map.Entry<Variable, Values<A>> local : all.locals().entrySet()) {
      if (captures.variables().contains(local.getKey())) {
        kept = kept.isEmpty() ? new LinkedHashMap<>(4) : kept;
        kept.put(local.getKey(), local.getValue());
      }
    }
    return new Enclosure<>(captures.self() ? all.self() : domain.plain(), kept);
  }

  /** Goes out, class by class, to the code that runs on {@code level}. */
  Enclosure<A> around(@Nullable ClassSymbol level, Frame<A> frame) {
    Enclosure<A> enclosure = frame.enclosure();
    for (ClassSymbol cls = frame.home; cls != level; cls = cls.outer()) {
      if (cls == null) {
        return Enclosure.of(domain.plain());
      }
      Enclosure<A> next = Enclosure.none();
      for (A object : enclosure.self()) {
        next = next.join(domain.store().outerOf(object, cls));
      }
      enclosure = next;
    }
    return enclosure;
  }

  Values<A> binding(Expr.Local local, Frame<A> frame) {
    if (local.level() != frame.home) {
      Enclosure<A> enclosure = around(local.level(), frame);
      return enclosure
          .locals()
          .getOrDefault(local.variable(), domain.store().hiddenIn(enclosure.self()));
    }
    return frame.locals.getOrDefault(local.variable(), domain.plain());
  }
}
