package safeinit.calculus.effects;

import safeinit.core.Site;

/** What an expression does to a potential. The site is kept for the trace. */
sealed interface Effect {
  Site site();

  Effect seenFrom(Potential root);

  /** π↑: the system stops tracking the value, so it must be hot by then. */
  record Promotion(Site site, Potential subject, Cause cause) implements Effect {
    @Override
    public Promotion seenFrom(Potential root) {
      return on(subject.seenFrom(root));
    }

    Promotion on(Potential other) {
      return new Promotion(site, other, cause);
    }

    @Override
    public String toString() {
      return subject + "↑";
    }
  }

  /** π.f!, π.m◇ and π.init(C). */
  record Use(Site site, Potential subject, Target target) implements Effect {
    @Override
    public Use seenFrom(Potential root) {
      return new Use(site, subject.seenFrom(root), target);
    }

    @Override
    public String toString() {
      String sign = target instanceof Target.Selected selected && selected.field() ? "!" : "◇";
      return subject + "." + target.name() + (target instanceof Target.Constructor ? "" : sign);
    }
  }

  /** Why a value is promoted. */
  enum Cause {
    ARGUMENT("A method's argument must be hot", "Make the call once construction has ended."),
    CLASS_ARGUMENT("A class's argument must be hot", "Annotate the parameter's type `@cold`."),
    ASSIGNMENT("An assigned value must be hot", "Assign it once construction has ended."),
    LOCAL("A local's value must be hot", "Use the expression in the local's place."),
    OUTER("What an inner class reaches its outer through must be hot", ""),
    LENGTH(
        "A path is tracked only as far as `this.a.b`, so what it leads to must be hot",
        "Shorten the path with a method.");

    final String demand;
    final String advice;

    Cause(String demand, String advice) {
      this.demand = demand;
      this.advice = advice;
    }
  }
}
