package safeinit.lsp;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class AgendaTest {
  private static final Duration BETWEEN_KEYS = ofMillis(100);

  private final Agenda agenda = new Agenda(Duration.ofSeconds(2));
  private final List<String> finished = new ArrayList<>();

  /** Types so many keys, while each document takes its whole cost again after every edit. */
  private void type(int keys, Map<String, Duration> costs) {
    for (int key = 0; key < keys; key++) {
      agenda.plan(List.of("open"), new TreeSet<>(costs.keySet()));
      Duration untilNextKey = BETWEEN_KEYS;
      while (!agenda.isEmpty() && !untilNextKey.isNegative()) {
        String path = agenda.next();
        Duration time = Collections.max(List.of(untilNextKey, agenda.shieldFor(path)));
        if (costs.get(path).compareTo(time) > 0) {
          agenda.interrupted(path, time);
          break;
        }
        agenda.finished(path);
        finished.add(path);
        untilNextKey = untilNextKey.minus(costs.get(path));
      }
    }
  }

  @Test
  void theOpenDocumentComesFirst() {
    type(2, Map.of("a", ofMillis(1), "open", ofMillis(1)));
    assertThat(finished).containsExactly("open", "a", "open", "a");
  }

  @Test
  void typingDoesNotStarveACostlyCheck() {
    type(30, Map.of("a", Duration.ofSeconds(30), "open", ofMillis(1)));
    assertThat(finished).contains("a");
  }

  @Test
  void aCostlyOpenDocumentLetsTheOthersGoFirst() {
    type(30, Map.of("a", ofMillis(10), "z", ofMillis(10), "open", Duration.ofSeconds(30)));
    assertThat(finished).containsSubsequence("a", "z", "open");
  }
}
