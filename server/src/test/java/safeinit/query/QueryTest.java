package safeinit.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class QueryTest {
  private boolean cancelled;
  private final Engine engine = new Engine(() -> cancelled);
  private final List<String> ran = new ArrayList<>();

  private <T> Query<T> query(String name, Supplier<T> computation) {
    return new Query<>(
        engine,
        () -> {
          ran.add(name);
          return computation.get();
        },
        null);
  }

  @Test
  void runsAgainOnlyAfterWhatItReadHasChanged() {
    Input<Integer> read = new Input<>(engine, 1);
    Input<Integer> other = new Input<>(engine, 1);
    Query<Integer> twice = query("twice", () -> read.get() * 2);
    assertThat(twice.get()).isEqualTo(2);
    other.set(5);
    assertThat(twice.get()).isEqualTo(2);
    assertThat(ran).containsExactly("twice");
    read.set(5);
    assertThat(twice.get()).isEqualTo(10);
  }

  @Test
  void anEqualResultStopsTheWave() {
    Input<String> text = new Input<>(engine, "a");
    Query<String> trimmed = query("trim", () -> text.get().strip());
    Query<Integer> length = query("length", () -> trimmed.get().length());
    length.get();
    ran.clear();
    text.set(" a ");
    assertThat(length.get()).isEqualTo(1);
    assertThat(ran).containsExactly("trim");
  }

  @Test
  void aBranchThatIsNoLongerTakenIsNotAskedFor() {
    Input<Integer> divisor = new Input<>(engine, 2);
    Query<Integer> quotient = query("quotient", () -> 8 / divisor.get());
    Query<Integer> guarded = query("guarded", () -> divisor.get() == 0 ? 0 : quotient.get());
    guarded.get();
    ran.clear();
    divisor.set(0);
    assertThat(guarded.get()).isZero();
    assertThat(ran).containsExactly("guarded");
  }

  @Test
  void aCycleGivesItsLeastFixedPointFromAnyEntryAndAfterEdits() {
    for (String entry : List.of("a", "b", "c")) {
      Input<Map<String, List<String>>> edges =
          new Input<>(
              engine, Map.of("a", List.of("b"), "b", List.of("c", "a"), "c", List.of("b", "d")));
      Reachability reachable = new Reachability(edges);
      reachable.table.of(entry);
      for (String node : List.of("a", "b", "c")) {
        assertThat(reachable.table.of(node)).containsExactlyInAnyOrder("a", "b", "c", "d");
      }
      edges.set(Map.of("a", List.of("b"), "b", List.of("a"), "c", List.of("b")));
      reachable.table.of(entry);
      assertThat(reachable.table.of("a")).containsExactlyInAnyOrder("a", "b");
      assertThat(reachable.table.of("c")).containsExactlyInAnyOrder("a", "b", "c");
    }
  }

  @Test
  void aCycleThatNeverSettlesIsALimit() {
    List<Query<Integer>> self = new ArrayList<>();
    self.add(new Query<>(engine, () -> self.get(0).get() + 1, () -> 0));
    assertThatThrownBy(self.get(0)::get).isInstanceOf(LimitExceeded.class);
  }

  @Test
  void cancellationKeepsFinishedWork() {
    Query<Integer> first =
        query(
            "first",
            () -> {
              cancelled = true;
              return 1;
            });
    Query<Integer> second = query("second", () -> 2);
    Query<Integer> sum = query("sum", () -> first.get() + second.get());
    assertThatThrownBy(sum::get).isInstanceOf(CancellationException.class);
    cancelled = false;
    assertThat(sum.get()).isEqualTo(3);
    assertThat(ran).containsExactly("sum", "first", "sum", "second");
  }

  @Test
  void whoeverCatchesAFailureDependsOnItsCause() {
    Input<Integer> divisor = new Input<>(engine, 0);
    Query<Integer> quotient = query("quotient", () -> 8 / divisor.get());
    Query<Integer> caught =
        query(
            "caught",
            () -> {
              try {
                return quotient.get();
              } catch (ArithmeticException e) {
                return -1;
              }
            });
    assertThat(caught.get()).isEqualTo(-1);
    divisor.set(4);
    assertThat(caught.get()).isEqualTo(2);
    divisor.set(0);
    assertThat(caught.get()).isEqualTo(-1);
  }

  private final class Reachability {
    final Table<String, Set<String>> table;
    private final Input<Map<String, List<String>>> edges;

    Reachability(Input<Map<String, List<String>>> edges) {
      this.edges = edges;
      this.table = new Table<>(engine, this::from, Set.of());
    }

    private Set<String> from(String node) {
      Set<String> reached = new HashSet<>(Set.of(node));
      edges.get().getOrDefault(node, List.of()).forEach(next -> reached.addAll(table.of(next)));
      return reached;
    }
  }
}
