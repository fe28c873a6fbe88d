package safeinit.ide.order;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.ide.order.ObjectGraph.Node;

class GraphsTest {
  private static final int CALLS = 5000;

  /** Far too small for a chain of so many calls. */
  private static final long STACK_BYTES = 512 << 10;

  @Test
  void anObjectWhoseCheckStoppedSaysSo() {
    String source =
        IntStream.range(0, CALLS)
            .mapToObj(i -> "def m" + i + ": Int = m" + (i + 1))
            .collect(joining("\n", "object Calm\nobject Deep {\nval n: Int = m0\n", "\n}"));
    ObjectGraph graph =
        CompletableFuture.supplyAsync(
                () -> new Graphs(Programs.of(source)).whole(),
                work -> new Thread(null, work, "shallow", STACK_BYTES).start())
            .join();
    assertThat(graph.nodes()).filteredOn(Node::incomplete).map(Node::name).containsExactly("Deep");
    assertThat(graph.findings()).map(Finding::rule).containsExactly(Rule.INCOMPLETE);
  }
}
