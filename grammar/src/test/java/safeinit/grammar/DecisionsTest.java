package safeinit.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.LL1Analyzer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

/** Holds the grammar to what {@link Predictor} assumes of it. */
class DecisionsTest {
  private static final ATN GRAMMAR = ScalaParser._ATN;

  /**
   * Two alternatives of a block must not start alike, or the later one could never be taken. The
   * choice to enter or leave an optional or repeated part is the next test's matter.
   */
  @Test
  void oneTokenTellsAlternativesApart() {
    Set<String> rules = new TreeSet<>();
    for (DecisionState decision : GRAMMAR.decisionToState) {
      IntervalSet[] firsts = new IntervalSet[decision.getNumberOfTransitions()];
      Arrays.setAll(firsts, i -> GRAMMAR.nextTokens(decision.transition(i).target));
      if (overlap(firsts)) {
        rules.add(ScalaParser.ruleNames[decision.ruleIndex]);
      }
    }
    assertThat(rules).containsExactly();
  }

  /** In these rules a token can both continue a phrase and follow it. Add one only on purpose. */
  @Test
  void theRulesThatAreNotLL1AreKnown() {
    Set<String> rules = new TreeSet<>();
    for (DecisionState decision : GRAMMAR.decisionToState) {
      if (overlap(new LL1Analyzer(GRAMMAR).getDecisionLookahead(decision))) {
        rules.add(ScalaParser.ruleNames[decision.ruleIndex]);
      }
    }
    assertThat(String.join(" ", rules)).isEqualTo("");
  }

  private static boolean overlap(IntervalSet[] alternatives) {
    int total = Arrays.stream(alternatives).filter(Objects::nonNull).mapToInt(IntervalSet::size).sum();
    return IntervalSet.or(alternatives).size() < total;
  }
}
