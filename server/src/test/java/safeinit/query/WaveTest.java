package safeinit.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WaveTest {
  private static final int NODES = 12;

  private final Engine engine = new Engine(() -> false);
  private final List<String> ran = new ArrayList<>();

  @Test
  void runsCheapReadersAtOnceAndCostlyOnesOnDemand() {
    engine.expectChanges();
    Input<String> text = new Input<>(engine, "a");
    Query<Integer> cheap = new Query<>(engine, () -> note("cheap", text.get().length()), null);
    Query<Integer> costly =
        new Query<>(
            engine,
            () -> {
              engine.markCostly();
              return note("costly", cheap.get() * 2);
            },
            null);
    Query<Integer> above = new Query<>(engine, () -> note("above", costly.get() + 1), null);
    above.get();

    ran.clear();
    text.set("b");
    engine.spreadChanges();
    assertThat(ran).containsExactly("cheap");
    assertThat(engine.wave.spared(above)).isTrue();

    ran.clear();
    text.set("ab");
    engine.spreadChanges();
    assertThat(ran).containsExactly("cheap");
    assertThat(engine.wave.spared(above)).isFalse();
    assertThat(above.get()).isEqualTo(5);
  }

  @Test
  void anyGraphAnswersAsAFreshOneWould() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
      Graph graph = new Graph(random.ints(NODES).boxed().toList());
      for (int step = 0; step < 100; step++) {
        int node = random.nextInt(NODES);
        switch (random.nextInt(12)) {
          case 0, 1, 2 -> {
            graph.engine.expectChanges();
            graph.wiring.get(node).set(random.nextInt());
          }
          case 3 -> graph.engine.endsWithin(random.nextInt(4), graph.engine::spreadChanges);
          case 4 -> graph.engine.endsWithin(random.nextInt(4), () -> graph.valueOf(node));
          case 5, 6, 7 -> graph.engine.spreadChanges();
          default ->
              assertThat(graph.valueOf(node))
                  .as("round %d, step %d", round, step)
                  .isEqualTo(
                      new Graph(graph.wiring.stream().map(Input::get).toList()).valueOf(node));
        }
        if (random.nextInt(50) == 0) {
          graph.engine.wave.startEpoch();
        }
      }
    }
  }

  private int note(String name, int value) {
    ran.add(name);
    return value;
  }

  /** A node's value is the union of a few bits and of the nodes that its input names. */
  private static final class Graph {
    final Engine engine = new Engine(() -> false);
    final List<Input<Integer>> wiring;
    private final Table<Integer, Integer> values = new Table<>(engine, this::compute, 0);

    Graph(List<Integer> first) {
      wiring = first.stream().map(bits -> new Input<>(engine, bits)).toList();
    }

    int valueOf(int node) {
      return values.of(node);
    }

    private int compute(int node) {
      if (node % 4 == 0) {
        engine.markCostly();
      }
      Random choices = new Random(wiring.get(node).get());
      int value = 1 << choices.nextInt(8);
      for (int read = choices.nextInt(3); read > 0; read--) {
        value |= valueOf(choices.nextInt(NODES));
      }
      return value;
    }
  }
}
