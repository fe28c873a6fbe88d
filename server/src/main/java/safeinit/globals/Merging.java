package safeinit.globals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What an analysis gives up once it has done too much work, so that it ends soon all the same.
 *
 * <p>From then on a routine has one context for each receiver, a value is only an address, and all
 * new objects share one region. The number of different values is then bounded by the size of the
 * code. The price is that a value may hold objects that never get there. The default mode therefore
 * treats a choice among such objects as an assumption, which gives a note and never a warning.
 */
final class Merging {
  /** A choice among so many is an assumption whatever else is added. */
  private static final int WIDEST_CELL = 16;

  /**
   * Code of other files is left as it stands after so many runs, unless it is given the object's
   * own.
   */
  private static final int MOST_RUNS_OF_FOREIGN_CODE = 3;

  private final ClassSymbol object;
  private final Precision precision;
  private final Effort effort;

  /** Implies the region that all new objects share. */
  private final Site shared;

  Merging(ClassSymbol object, Precision precision, Effort effort) {
    this.object = object;
    this.precision = precision;
    this.effort = effort;
    this.shared = Site.nameOf(object);
  }

  boolean hasBegun() {
    return effort.exceeds(precision.mergesAfter);
  }

  /** The height to keep a value to, where an analysis that does not merge keeps {@code wanted}. */
  int height(int wanted) {
    return hasBegun() ? 1 : wanted;
  }

  Region sharedVersionOf(Region region) {
    return shared.equals(region.implied()) ? region : region.impliedBy(shared);
  }

  /** Whether merging may be the only reason that a call has some of these targets. */
  boolean isAssumedChoice(Values<Ref> targets) {
    if (!assumesChoices() || targets.size() < 2) {
      return false;
    }
    Object code = null;
    boolean differ = false;
    int objects = 0;
    boolean merged = false;
    for (Ref target : targets) {
      Address address = addressOfCode(target);
      if (address != null) {
        differ |= code != null && !code.equals(address.what());
        merged |= isMerged(address) || ++objects > WIDEST_CELL;
        code = address.what();
      }
    }
    return differ && merged;
  }

  /**
   * What a cell takes of the added values. Without a limit, a registry of functions would be gone
   * through again for each new one.
   */
  Values<Ref> admitted(Values<Ref> known, Values<Ref> added) {
    if (known.size() < WIDEST_CELL || !isAssumedChoice(known)) {
      return added;
    }
    return added.filter(ref -> addressOfCode(ref) == null);
  }

  /**
   * The arguments that can lead straight back to the object. Calls that differ in them are kept
   * apart, so that a function which the initializer passes is still known to run. There are only as
   * many as its file has code for.
   */
  Values<Ref> ownCodeIn(List<Values<Ref>> arguments) {
    return assumesChoices()
        ? Ref.widen(Values.joinAll(arguments).filter(this::isOwnCode), 1)
        : Values.none();
  }

  /** How often a shared context is evaluated, as more and more values flow into it. */
  int mostRunsOf(Object code, Values<Ref> ownCode) {
    Member member =
        code instanceof Routine routine
            ? routine.member()
            : code instanceof Member constructor ? constructor : null;
    boolean foreign = ownCode.isEmpty() && (member == null || !isOwn(member.owner()));
    return assumesChoices() && foreign ? MOST_RUNS_OF_FOREIGN_CODE : Integer.MAX_VALUE;
  }

  private boolean isOwnCode(Ref ref) {
    if (ref instanceof Ref.Closure closure) {
      return closure.routine().member().unit() == object.unit();
    }
    return ref instanceof Ref.Global global
        ? global.cls() == object
        : ref instanceof Ref.Instance instance
            && instance.cls().isLocal()
            && instance.cls().unit() == object.unit();
  }

  private boolean isOwn(ClassSymbol cls) {
    return cls.unit() == object.unit() || object.derivesFrom(cls);
  }

  private boolean assumesChoices() {
    return precision == Precision.SPLIT && hasBegun();
  }

  private boolean isMerged(Address address) {
    return shared.equals(address.region().implied());
  }

  /** Null for a value whose methods are a library's, or are the same wherever it was made. */
  private static @Nullable Address addressOfCode(Ref ref) {
    if (ref instanceof Ref.Instance instance) {
      return instance.address();
    }
    return ref instanceof Ref.Closure closure ? closure.address() : null;
  }
}
