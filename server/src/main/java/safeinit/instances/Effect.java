package safeinit.instances;

import safeinit.core.Site;
import safeinit.evaluation.Values;
import safeinit.symbols.Member;

/** Something that code does, whose safety depends on when it is done. */
public sealed interface Effect {
  /** A field of the object under construction is read, and gives this value once it is assigned. */
  record Read(Site site, Member field, Values<Value> value) implements Effect {}

  record Call(Site site, Context callee, int conditions) implements Effect {}

  /** The value must be promoted to hot. {@code how} completes "`this` is …". */
  record Escape(Site site, Values<Value> value, String how) implements Effect {}

  /** A cold value is used. {@code how} completes "… is used:". */
  record ColdUse(Site site, Value.Cold value, String how) implements Effect {}

  /** The effects of a construction are in order, with these three as its milestones. */
  record Enter(Site site, Member constructor) implements Effect {}

  record Leave() implements Effect {}

  record Assigned(Member field) implements Effect {}
}
