package safeinit.calculus.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;

/** The properties, on {@code -Dprograms} generated programs from {@code -Dseed} on. */
class SoundnessTest {
  private static final int MOST_SEEDS_FOR_SABOTAGE = 20_000;

  @Test
  void noProgramIsACounterExample() {
    int programs = Integer.getInteger("programs", 600);
    Campaign campaign =
        new Campaign(
            Long.getLong("seed", 0), programs, Integer.getInteger("examples", 3), finding -> false);

    campaign.counts.forEach((what, count) -> System.out.printf("%8d %s%n", count, what));
    assertThat(campaign.counterExamples).isEmpty();
    assertThat(Campaign.expectedCounts())
        .as("no property is empty")
        .allSatisfy(
            what ->
                assertThat(campaign.counts.getOrDefault(what, 0))
                    .as(what)
                    .isGreaterThan(programs / 100));
  }

  @Test
  void withoutTheHotCheckOnAssignmentAnAcceptedProgramGetsStuck() {
    assertThat(firstCounterExample(SoundnessTest::isAboutAnAssignedValue))
        .contains("a run is stuck");
  }

  @Test
  void withoutTheOwnershipCheckEagerAndLazyRunsDiffer() {
    assertThat(firstCounterExample(finding -> finding.rule() == Rule.FOREIGN_MUTABLE_STATE))
        .contains("the eager run differs");
  }

  /** A checker goes on after a failed check as if it had passed, so its finding is all there is. */
  private static String firstCounterExample(Predicate<Finding> turnedOff) {
    Campaign campaign = new Campaign(0, MOST_SEEDS_FOR_SABOTAGE, 1, turnedOff);
    System.out.println("caught after " + campaign.counts.get("programs") + " programs");
    return String.join("", campaign.counterExamples);
  }

  private static boolean isAboutAnAssignedValue(Finding finding) {
    return finding.rule() == Rule.UNSAFE_ESCAPE && finding.problem().contains(" is stored in ");
  }
}
