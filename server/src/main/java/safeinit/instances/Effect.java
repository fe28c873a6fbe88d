package safeinit.instances;

import safeinit.core.Assumption;
import safeinit.core.Site;
import safeinit.evaluation.Guard;
import safeinit.evaluation.Values;
import safeinit.symbols.Member;

/** Something that code does, whose safety depends on when it is done. */
public sealed interface Effect {
  /** A field of the object under construction is read, and gives this value once it is assigned. */
  record Read(Site site, Member field, Values<Value> value) implements Effect {}

  /** A var of the object under construction is assigned, other than by its initializer. */
  record Write(Site site, Member field) implements Effect {}

  record Call(Site site, Context callee, int conditions) implements Effect {}

  /** The value must be promoted to hot. {@code how} completes "`this` is …". */
  record Escape(Site site, Values<Value> value, String how) implements Effect {}

  /** A cold value is used. {@code how} completes "… is used:". */
  record ColdUse(Site site, Value.Cold value, String how) implements Effect {}

  /** The effect happens only if the assumption is right. */
  record Assumed(Assumption assumption, Effect effect) implements Effect {}

  /** The effect happens only while the guard holds. */
  record Guarded(Guard guard, Effect effect) implements Effect {}

  /** Another thread has the effect: one that is started at the site, or waited for there. */
  record OnOtherThread(Site site, boolean awaited, Effect effect) implements Effect {}

  /** The effect itself, whatever it depends on. */
  default Effect unconditional() {
    if (this instanceof Assumed assumed) {
      return assumed.effect().unconditional();
    }
    if (this instanceof OnOtherThread other) {
      return other.effect().unconditional();
    }
    return this instanceof Guarded guarded ? guarded.effect().unconditional() : this;
  }

  /** The effects of a construction are in order, and these three mark its progress. */
  record Enter(Site site, Member constructor) implements Effect {}

  record Leave() implements Effect {}

  record Assigned(Member field) implements Effect {}
}
