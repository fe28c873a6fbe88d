package safeinit.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cached computation. It runs again only if something it read has changed, and a result equal to
 * the last does not count as a change.
 *
 * <p>Queries may need each other. The one that is met again gives its seed, and the whole cycle is
 * repeated until its results bear out what was assumed: a least fixed point, whichever member was
 * asked first. The members then share one list of dependencies, so that graph has no cycles.
 */
public final class Query<T> extends Reader {
  private static final int MOST_ROUNDS = 100;
  private static final int NO_TRUST = -1;

  private enum State {
    IDLE,
    RUNNING,
    TENTATIVE
  }

  private final Supplier<T> computation;
  private final @Nullable Supplier<T> seed;
  private final BinaryOperator<T> widening;

  private State state = State.IDLE;
  private @Nullable T value;
  private Fact @Nullable [] dependencies;
  private int verifying;

  /** Whether it has ever made a {@link Produced}. */
  boolean produces;

  /** The {@link Provisional} mark from when its products were first read during its own work. */
  private int trustedFrom = NO_TRUST;

  /** While in a cycle: what other members are told, and whether one was told it too soon. */
  private @Nullable T assumed;

  private boolean assumptionUsed;
  private long link;

  /** In an engine for one check: the thread that has {@linkplain Claims claimed} it. */
  private volatile @Nullable QueryStack owner;

  private volatile boolean awaited;

  /** In an engine for one check: whether its result is final. */
  private volatile boolean finished;

  /** The seed is null for a query that cannot need itself. */
  public Query(Engine engine, Supplier<T> computation, @Nullable Supplier<T> seed) {
    this(engine, computation, seed, (earlier, later) -> later);
  }

  /** In a cycle, {@code widening} makes one result of a round's and that of the round before. */
  Query(
      Engine engine,
      Supplier<T> computation,
      @Nullable Supplier<T> seed,
      BinaryOperator<T> widening) {
    super(engine);
    this.widening = widening;
    this.computation = computation;
    this.seed = seed;
  }

  public T get() {
    if (!engine.checksOnce) {
      refresh();
    } else if (!finished) {
      runUnlessOthersDo();
    }
    if (state == State.IDLE) {
      engine.record(this);
      return Objects.requireNonNull(value);
    }
    engine.reach(link);
    assumptionUsed |= state == State.RUNNING;
    if (assumed == null) {
      assumed = Objects.requireNonNull(seed, "a query without a seed needs itself").get();
    }
    return assumed;
  }

  private void runUnlessOthersDo() {
    engine.claims.claim(this, engine.stack());
    if (!finished && state == State.IDLE) {
      execute();
    }
  }

  /** False if another thread is running it. */
  synchronized boolean tryToClaim(QueryStack stack) {
    if (owner == null && !finished) {
      owner = stack;
    }
    return finished || owner == stack;
  }

  @Nullable QueryStack owner() {
    return owner;
  }

  void markAwaited() {
    awaited = true;
  }

  /** Whether nothing can change its result, so that the result alone need be kept. */
  boolean isFinished() {
    return finished;
  }

  /** The last result, which may be out of date. */
  Optional<T> last() {
    return Optional.ofNullable(value);
  }

  @Override
  boolean changedSince(int revision) {
    refresh();
    return state != State.IDLE || changedAt > revision;
  }

  @Override
  boolean absorbsWave() {
    if (costly) {
      return false;
    }
    try {
      refresh();
      return true;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return false; // Whoever asks for it will meet the failure.
    }
  }

  /** What it reads may read its products in turn, which are then taken on trust. */
  void vouchForProducts() {
    if (engine.checksOnce) {
      return;
    }
    if (verifying == 0 && state != State.RUNNING) {
      refresh();
    } else if (trustedFrom == NO_TRUST) {
      trustedFrom = engine.provisional.begin();
    }
  }

  private void endTrust(boolean borneOut) {
    if (trustedFrom != NO_TRUST) {
      engine.provisional.end(trustedFrom, borneOut);
      trustedFrom = NO_TRUST;
    }
  }

  private boolean isDue() {
    return state == State.IDLE && verifiedAt != engine.revision();
  }

  private void refresh() {
    if (!isDue()) {
      return;
    }
    if (engine.wave.spared(this)) {
      verifiedAt = engine.revision();
      return;
    }
    try {
      verifyOrExecute();
      endTrust(true);
    } catch (RuntimeException | Error e) {
      endTrust(false);
      // The index does not know what failed, so no wave would lead here when that is mended.
      if (produces && !(e instanceof CancellationException)) {
        engine.wave.loseTrack();
      }
      throw e;
    }
  }

  private void verifyOrExecute() {
    engine.pace();
    Fact[] facts = dependencies;
    if (facts != null && stillHolds(facts)) {
      holdsNow();
      if (!engine.wave.follows(this)) {
        engine.wave.follow(this, facts);
      }
    } else if (isDue()) { // Verifying may have come round to this query and run it.
      endTrust(false);
      execute();
    }
  }

  /** In the order of reading, so nothing is asked that a new run would not ask. */
  private boolean stillHolds(Fact[] facts) {
    int since = verifiedAt;
    verifying++;
    try {
      for (Fact fact : facts) {
        if (fact.changedSince(since) || !isDue()) {
          return false;
        }
      }
      return true;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return false; // Running again meets the same failure, where the computation can handle it.
    } finally {
      verifying--;
    }
  }

  private void execute() {
    Run run = engine.start(this);
    List<Query<?>> tentative = engine.stack().tentative;
    int mark = tentative.size();
    List<Query<?>> earlierRounds = new ArrayList<>(0);
    state = State.RUNNING;
    link = run.number;
    try {
      for (int round = 1; !completeRound(run, tentative, mark); round++) {
        if (round == MOST_ROUNDS) {
          throw new LimitExceeded("a recursion did not settle in " + MOST_ROUNDS + " rounds");
        }
        List<Query<?>> members = tentative.subList(mark, tentative.size());
        members.forEach(member -> member.state = State.IDLE);
        earlierRounds.addAll(members);
        members.clear();
        run.unsettled = false;
      }
    } catch (RuntimeException | Error e) {
      List<Query<?>> members = tentative.subList(mark, tentative.size());
      members.forEach(Query::leaveCycle);
      members.clear();
      leaveCycle();
      run.handOver();
      throw e;
    } finally {
      engine.finish(run);
      for (Query<?> member : earlierRounds) {
        // One that has been released may be another thread's by now.
        if (member.state == State.IDLE && (!engine.checksOnce || member.owner == engine.stack())) {
          member.leaveCycle();
        }
      }
    }
  }

  /** Computes once; false if this query heads a cycle that needs another round. */
  private boolean completeRound(Run run, List<Query<?>> tentative, int mark) {
    assumptionUsed = false;
    T computed = computation.get();
    T result = assumed == null ? computed : widening.apply(assumed, computed);
    run.unsettled |= assumptionUsed && !result.equals(assumed);
    assumed = result;
    if (run.oldestReached < run.number) {
      Run caller = Objects.requireNonNull(run.caller);
      state = State.TENTATIVE;
      link = run.oldestReached;
      tentative.add(this);
      caller.reach(link);
      caller.unsettled |= run.unsettled;
      run.handOver();
      return true;
    }
    if (run.unsettled) {
      return false;
    }
    Fact[] facts = run.facts();
    if (tentative.size() > mark && !engine.checksOnce) {
      facts = new Fact[] {new Bundle(engine, facts)};
    }
    while (tentative.size() > mark) {
      tentative.remove(tentative.size() - 1).settle(facts);
    }
    settle(facts);
    return true;
  }

  private void settle(Fact[] facts) {
    if (!Objects.equals(value, assumed)) {
      value = assumed;
      change();
    }
    // Most runs read what the last one did, which the index need not hold twice.
    if (!engine.wave.follows(this) || !Arrays.equals(facts, dependencies)) {
      engine.wave.follow(this, facts);
    }
    dependencies = facts;
    holdsNow();
    state = State.IDLE;
    finished = engine.checksOnce;
    leaveCycle();
  }

  private void leaveCycle() {
    state = State.IDLE;
    assumed = null;
    if (owner != null) {
      owner = null;
      if (awaited) {
        engine.claims.wakeWaiters();
      }
    }
  }
}
