package safeinit.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FewestTest {
  private static final List<Integer> MANY = IntStream.range(0, 200).boxed().toList();

  @Test
  void oneLatePlaceBeatsTwoEarlyOnes() {
    assertThat(Fewest.of(MANY, some -> some.contains(90) || some.containsAll(List.of(0, 1))))
        .contains(List.of(90));
  }

  @Test
  void aFewAmongManyAreFound() {
    List<Integer> needed = List.of(3, 77, 150, 199);
    assertThat(Fewest.of(MANY, some -> some.containsAll(needed))).contains(needed);
  }

  @Test
  void whatAllPlacesCannotDoTakesOneTest() {
    List<List<Integer>> tested = new ArrayList<>();
    assertThat(Fewest.of(MANY, some -> !tested.add(some))).isEmpty();
    assertThat(tested).hasSize(1);
  }
}
