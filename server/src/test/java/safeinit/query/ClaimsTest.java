package safeinit.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several threads that share the queries of one check. A deadlock shows as a timeout. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClaimsTest {
  private static final int NODES = 30;

  @Test
  void aQueryThatEveryThreadNeedsRunsOnce() {
    Engine engine = Engine.forOneCheck();
    Phaser allAsking = new Phaser(4);
    AtomicInteger runs = new AtomicInteger();
    Query<Integer> shared = new Query<>(engine, runs::incrementAndGet, null);
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    Runnable task =
        () -> {
          allAsking.arriveAndAwaitAdvance();
          seen.add(shared.get());
        };

    engine.runTogether(Collections.nCopies(4, task), 4, () -> {});

    assertThat(seen).containsExactly(1);
  }

  @Test
  void twoThreadsThatEnterOneCycleAtDifferentMembersBothGetItsFixedPoint() {
    Phaser bothInside = new Phaser(2);
    Set<Integer> entered = ConcurrentHashMap.newKeySet();
    Graph graph =
        new Graph(
            Engine.forOneCheck(),
            List.of(List.of(1), List.of(0)),
            node -> {
              if (entered.add(node)) {
                bothInside.arriveAndAwaitAdvance();
              }
            });

    assertThat(graph.valuesOn(2)).containsExactly(0b11, 0b11);
  }

  @Test
  void anyGraphAnswersAsOnOneThread() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 200); round++) {
      List<List<Integer>> edges =
          IntStream.range(0, NODES)
              .mapToObj(node -> random.ints(random.nextInt(3), 0, NODES).boxed().toList())
              .toList();
      Graph alone = new Graph(new Engine(() -> false), edges, node -> {});
      Graph shared = new Graph(Engine.forOneCheck(), edges, node -> LockSupport.parkNanos(1));

      assertThat(shared.valuesOn(4))
          .as("round %d", round)
          .isEqualTo(IntStream.range(0, NODES).mapToObj(alone.values::of).toList());
    }
  }

  @Test
  void aFailureReachesTheCallerAndLeavesNobodyWaiting() {
    Engine engine = Engine.forOneCheck();
    Query<Integer> broken =
        new Query<>(
            engine,
            () -> {
              throw new OutOfMemoryError("pretended");
            },
            null);

    assertThatThrownBy(() -> engine.runTogether(Collections.nCopies(8, broken::get), 4, () -> {}))
        .isInstanceOf(OutOfMemoryError.class);
  }

  /** A node's value has a bit for each node that it can reach. */
  private static final class Graph {
    final Table<Integer, Integer> values;
    private final Engine engine;
    private final List<List<Integer>> edges;
    private final Consumer<Integer> onEntry;

    Graph(Engine engine, List<List<Integer>> edges, Consumer<Integer> onEntry) {
      this.engine = engine;
      this.edges = edges;
      this.onEntry = onEntry;
      this.values = new Table<>(engine, this::compute, 0);
    }

    private int compute(int node) {
      onEntry.accept(node);
      return edges.get(node).stream()
          .map(values::of)
          .reduce(1 << node, (one, other) -> one | other);
    }

    List<Integer> valuesOn(int threads) {
      Integer[] found = new Integer[edges.size()];
      engine.runTogether(
          IntStream.range(0, found.length)
              .<Runnable>mapToObj(node -> () -> found[node] = values.of(node))
              .toList(),
          threads,
          () -> {});
      return List.of(found);
    }
  }
}
