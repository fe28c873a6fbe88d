package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Puts into a programmer's words what the parser could have gone on with. */
final class Expectations {
  private static final int MOST_LISTED = 3;

  private Expectations() {}

  static String describe(IntervalSet expected, ParserRuleContext phrase) {
    if (expected.contains(NEW)) {
      return "an expression";
    }
    if (expected.contains(INTEGER)) {
      return expected.contains(INTERPOLATION_START) ? "a pattern" : "a type";
    }
    if (expected.contains(DEF)) {
      return "a definition";
    }
    if (expected.contains(ID)) {
      return "a name";
    }
    List<String> spellings = new ArrayList<>();
    for (int type : expected.toArray()) {
      String literal = VOCABULARY.getLiteralName(type == CASE_ARROW ? ARROW : type);
      if (literal != null) {
        spellings.add(literal.replace('\'', '`'));
      }
    }
    if (spellings.isEmpty() || spellings.size() > MOST_LISTED) {
      return phrase.start.getType() == IF ? "a condition" : "the rest of the statement";
    }
    return String.join(" or ", spellings);
  }
}
