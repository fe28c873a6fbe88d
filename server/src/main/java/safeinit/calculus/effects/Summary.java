package safeinit.calculus.effects;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;

/** (Φ, Π): the effects of some code, and the potentials of its value. Both keep their order. */
record Summary(Set<Effect> effects, Set<Potential> potentials) {
  static Summary of(Collection<Potential> potentials) {
    return new Summary(new LinkedHashSet<>(), new LinkedHashSet<>(potentials));
  }

  Summary seenFrom(Potential root) {
    if (root.equals(Potential.Root.THIS)) {
      return this;
    }
    Summary seen = of(potentials.stream().map(potential -> potential.seenFrom(root)).toList());
    effects.forEach(effect -> seen.effects.add(effect.seenFrom(root)));
    return seen;
  }

  /** The helpers select and call of figure 8.3. They add to {@code effects}. */
  static Set<Potential> select(
      Site site, Set<Potential> owners, Target target, Set<Effect> effects) {
    Set<Potential> results = new LinkedHashSet<>();
    for (Potential owner : owners) {
      if (owner.length() >= Potential.LIMIT) {
        effects.add(new Effect.Promotion(site, owner, Effect.Cause.LENGTH));
      } else {
        effects.add(new Effect.Use(site, owner, target));
        if (!owner.equals(Potential.Root.COLD)) {
          results.add(new Potential.Result(owner, target));
        }
      }
    }
    return results;
  }

  /** The helper out of figure 8.3. */
  static Set<Potential> out(
      Site site, Set<Potential> inners, ClassSymbol cls, Set<Effect> effects) {
    Set<Potential> outers = new LinkedHashSet<>();
    for (Potential inner : inners) {
      if (inner.equals(Potential.Root.COLD)) {
        effects.add(new Effect.Promotion(site, inner, Effect.Cause.OUTER));
      } else if (inner.length() >= Potential.LIMIT) {
        effects.add(new Effect.Promotion(site, inner, Effect.Cause.LENGTH));
      } else {
        outers.add(new Potential.OuterOf(inner, cls));
      }
    }
    return outers;
  }

  static String text(Set<?> elements) {
    return elements.stream()
        .map(Object::toString)
        .distinct()
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
