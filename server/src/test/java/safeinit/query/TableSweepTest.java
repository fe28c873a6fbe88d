package safeinit.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableSweepTest {
  @Test
  void forgetsOnlyWhatWentUnusedForAnEpoch() {
    Engine engine = new Engine(() -> false);
    List<String> computed = new ArrayList<>();
    Table<String, Boolean> table = new Table<>(engine, computed::add, false);
    table.of("stale");
    for (int edit = 0; edit < 3; edit++) {
      engine.wave.startEpoch();
      table.of("used");
    }
    table.of("stale");
    assertThat(computed).containsExactly("stale", "used", "stale");
  }
}
