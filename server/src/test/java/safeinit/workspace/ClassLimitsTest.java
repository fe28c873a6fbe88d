package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.fixtures.CostlyClass;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/** What the class checker finds on each side of its limits, and how its work grows. */
class ClassLimitsTest {
  private static List<Rule> rules(String program, boolean strict) {
    return FreshCheck.of(
            List.of(new SourceFile("Costly.scala", program)), Settings.DEFAULT.withStrict(strict))
        .stream()
        .map(Finding::rule)
        .toList();
  }

  private static long summariesFor(String program) {
    return FreshCheck.onDeepStack(
        () ->
            new Session(Settings.DEFAULT)
                .write("Costly.scala", program)
                .work()
                .getOrDefault("summaries made", 0L));
  }

  @Test
  void aRecursionThatShufflesItsParametersGrowsSlowlyAndKeepsItsFault() {
    assertThat(summariesFor(CostlyClass.shufflingThisAmong(12)))
        .isLessThan(5 * summariesFor(CostlyClass.shufflingThisAmong(6)));
    assertThat(rules(CostlyClass.shufflingThisAmong(12), false))
        .contains(Rule.UNINITIALIZED_READ)
        .doesNotContain(Rule.INCOMPLETE);
  }

  @Test
  void aMethodIsFollowedForEachOfManyBlocks() {
    String program =
        "object Logic { def when(block: => Int): Int = guard(block); def guard(block: => Int): Int = block }\n"
            + "class Circuit {\ndef wire(): Int = hashCode\n"
            + "Logic.when(wire())\n".repeat(200)
            + "Logic.when(late)\nval late: Int = hashCode\n}";
    assertThat(rules(program, false)).containsExactly(Rule.UNINITIALIZED_READ);
  }

  @Test
  void aPromotionThatIsGivenUpStillWarnsInStrictMode() {
    assertThat(rules(CostlyClass.leakingAnObjectWith(100), false))
        .containsExactly(Rule.UNSAFE_ESCAPE);
    assertThat(rules(CostlyClass.leakingAnObjectWith(3_000), true))
        .containsExactly(Rule.UNSAFE_ESCAPE);
  }

  @Test
  void aDryRunFindsACycleWithinItsBudget() {
    assertThat(rules(CostlyClass.closingALazyCycleAfter(400), false))
        .containsExactly(Rule.LAZY_CYCLE);
  }

  @Test
  void anAnonymousClassThatOnlyLooksBackIsNotFollowed() {
    String program =
        "trait Fixture {\n"
            + IntStream.range(0, 50)
                .mapToObj(i -> "def step" + i + "(): String = step" + (i + 1) + "()\n")
                .collect(Collectors.joining())
            + "def step50(): String = toString\n}\nobject Suite { def test() = new Fixture { val first = step0(); val second = first.trim } }";
    assertThat(summariesFor(program)).isLessThan(10);
  }
}
