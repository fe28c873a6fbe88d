package safeinit.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class LineMapTest {
  private final LineMap lines = new LineMap("a\r\n😀b\rc\n");

  @Test
  void columnsCountUtf16Units() {
    assertThat(lines.positionOf(5)).isEqualTo(new LineColumn(1, 2));
    assertThat(lines.offsetOf(1, 2)).isEqualTo(5);
  }

  @Test
  void placesOutsideTheTextAreClamped() {
    assertThat(lines.offsetOf(0, 99)).isEqualTo(1);
    assertThat(lines.offsetOf(1, -1)).isEqualTo(3);
    assertThat(lines.offsetOf(-1, 1)).isZero();
    assertThat(lines.offsetOf(99, 0)).isEqualTo(9);
    assertThat(lines.positionOf(-1)).isEqualTo(new LineColumn(0, 0));
    assertThat(lines.positionOf(2)).isEqualTo(new LineColumn(0, 1));
    assertThat(lines.positionOf(99)).isEqualTo(new LineColumn(3, 0));
  }

  @Property(seed = "1", tries = 300)
  void agreesWithTheJdkAndRoundTrips(@ForAll @Chars({'a', '\r', '\n'}) String text) {
    LineMap map = new LineMap(text);
    assertThat(IntStream.range(0, map.count()).mapToObj(map::textOf).toList())
        .isEqualTo(text.lines().toList());
    for (int offset = 0; offset <= text.length(); offset++) {
      LineColumn position = map.positionOf(offset);
      boolean insideBreak = text.startsWith("\r\n", offset - 1);
      assertThat(map.offsetOf(position.line(), position.column()))
          .isEqualTo(insideBreak ? offset - 1 : offset);
    }
  }
}
