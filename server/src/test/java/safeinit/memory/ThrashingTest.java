package safeinit.memory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThrashingTest {
  private final Thrashing thrashing = new Thrashing();
  private long now;
  private long collections;
  private long collecting;

  /** Works and collects in turn, and says whether that was ever taken for thrashing. */
  private boolean run(int rounds, long workMillis, long collectionMillis, boolean full) {
    boolean shown = false;
    for (int round = 0; round < rounds; round++) {
      now += workMillis + collectionMillis;
      collecting += collectionMillis;
      shown |= thrashing.isShownBy(new Thrashing.Sample(now, ++collections, collecting, full));
    }
    return shown;
  }

  @Test
  void aFullHeapThatIsCollectedNearlyAllTheTimeIsThrashing() {
    assertThat(run(15, 10, 290, true)).isFalse();
    assertThat(run(5, 10, 290, true)).isTrue();
  }

  @Test
  void earlierWorkDoesNotHideIt() {
    assertThat(run(1_000, 250, 10, true)).isFalse();
    assertThat(run(20, 10, 290, true)).isTrue();
  }

  @Test
  void aTightHeapThatLeavesTimeToWorkIsNot() {
    assertThat(run(100, 60, 240, true)).isFalse();
  }

  @Test
  void norAreAFewLongCollections() {
    assertThat(run(4, 10, 20_000, true)).isFalse();
  }

  @Test
  void norIsABusyCollectorThatFreesMemory() {
    assertThat(run(100, 10, 290, false)).isFalse();
  }
}
