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

  /** Within a rule no two alternatives may start alike, or the later could never be taken. */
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
    assertThat(rules).isEmpty();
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
    assertThat(String.join(" ", rules))
        .isEqualTo(
            "annotation compoundType constructorModifier control creation expr modifier operand operation parent patternOperation simpleType statements type typeOperation typeParameter");
  }

  private static boolean overlap(IntervalSet[] alternatives) {
    int total =
        Arrays.stream(alternatives).filter(Objects::nonNull).mapToInt(IntervalSet::size).sum();
    return IntervalSet.or(alternatives).size() < total;
  }
}
