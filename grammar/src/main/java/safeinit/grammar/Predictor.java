package safeinit.grammar;

import java.util.Arrays;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes the decisions that ANTLR does not turn into switches, where a token could both continue a
 * phrase and follow it. The phrase always wins, so a table replaces adaptive prediction, with its
 * slow start, its locks and its ever-growing cache.
 */
final class Predictor extends ParserATNSimulator {
  /** The alternative for each token type, from the end of the file upward; 0 if there is none. */
  private static final class Row {
    // Final, so that a row built by one thread is whole for another.
    final byte[] alternatives;

    Row(byte[] alternatives) {
      this.alternatives = alternatives;
    }
  }

  private static final @Nullable Row[] TABLE = new Row[ScalaParser._ATN.getNumberOfDecisions()];

  Predictor(Parser parser) {
    super(parser, ScalaParser._ATN, ScalaParser._decisionToDFA, ScalaParser._sharedContextCache);
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    Row row = TABLE[decision];
    if (row == null) {
      row = row(atn, atn.getDecisionState(decision));
      TABLE[decision] = row;
    }
    int alternative = row.alternatives[input.LA(1) - Token.EOF];
    if (alternative == 0) {
      throw new InputMismatchException(parser);
    }
    return alternative;
  }

  private static Row row(ATN atn, DecisionState state) {
    byte[] alternatives = new byte[atn.maxTokenType + 1 - Token.EOF];
    int count = state.getNumberOfTransitions();
    for (int i = 0; i < count; i++) {
      if (atn.nextTokens(state.transition(i).target).contains(Token.EPSILON)) {
        Arrays.fill(alternatives, (byte) (i + 1));
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      IntervalSet first = atn.nextTokens(state.transition(i).target);
      for (int type : first.toArray()) {
        if (type != Token.EPSILON) {
          alternatives[type - Token.EOF] = (byte) (i + 1);
        }
      }
    }
    return new Row(alternatives);
  }
}
