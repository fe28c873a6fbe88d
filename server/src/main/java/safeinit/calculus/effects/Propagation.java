package safeinit.calculus.effects;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Typing;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Dispatch;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Figure 8.7: what a potential stands for, one step on, while an instance of a class is built. */
record Propagation(Typing typing, EffectTable table, ClassSymbol built) {
  static boolean isRoot(Potential potential) {
    return potential.length() == 1;
  }

  /** The effects come from paths that grow too long, and are put at the site. */
  Summary step(Site site, Potential potential) {
    if (potential instanceof Potential.Result result) {
      if (isRoot(result.prefix())) { // P-ACC1, P-ACC2, P-INV1, P-INV2
        return Summary.of(summaryOf(result.prefix(), result.target()).potentials());
      }
      Summary prefix = step(site, result.prefix()); // P-ACC3, P-INV3
      return new Summary(
          prefix.effects(),
          Summary.select(site, prefix.potentials(), result.target(), prefix.effects()));
    }
    Potential.OuterOf outer = (Potential.OuterOf) potential;
    if (isRoot(outer.prefix())) {
      return resolveOuter(outer.prefix(), outer.cls());
    }
    Summary prefix = step(site, outer.prefix()); // P-OUT3
    return new Summary(
        prefix.effects(), Summary.out(site, prefix.potentials(), outer.cls(), prefix.effects()));
  }

  /** P-OUT1 and P-OUT2. An ancestor's outer is what the class that extends it says. */
  private Summary resolveOuter(Potential root, ClassSymbol cls) {
    ClassSymbol concrete = classOf(root);
    Summary found = Summary.of(List.of());
    if (concrete == cls && root instanceof Potential.Warm warm && warm.outer() != null) {
      found.potentials().add(warm.outer());
    }
    for (ClassSymbol heir : concrete.linearization()) {
      for (Potential outer : table.of(heir).outers().getOrDefault(cls, Set.of())) {
        found.potentials().add(outer.seenFrom(root));
      }
    }
    return found;
  }

  private ClassSymbol classOf(Potential root) {
    return root instanceof Potential.Warm warm ? warm.cls() : built;
  }

  /** Full-construction analysis: the root's class is known, so a virtual call has one target. */
  @Nullable Member resolve(Potential root, Target target) {
    return target instanceof Target.Selected selected && !(root instanceof Potential.Fun)
        ? Dispatch.target(classOf(root), selected.selector(), selected.arguments())
        : null;
  }

  /** Of the code that the target runs on the root, or of a field's initializer. */
  Summary summaryOf(Potential root, Target target) {
    if (root instanceof Potential.Fun function) {
      return target.name().equals("apply") ? function.body() : Summary.of(List.of());
    }
    if (target instanceof Target.Local local) {
      return table.of(local.routine()).seenFrom(root);
    }
    if (target instanceof Target.Constructor constructor) {
      return table.construction(constructor.cls()).seenFrom(root);
    }
    Member member = resolve(root, target);
    if (member == null || member.is(Member.Flag.UNSET)) {
      return Summary.of(List.of());
    }
    if (member.is(Member.Flag.PARAMETER)) {
      return Summary.of(
          Inference.isCold(typing.of(member)) ? List.of(Potential.Root.COLD) : List.of());
    }
    return table.of(Routine.of(member)).seenFrom(root);
  }
}
