package safeinit.grammar;

import static safeinit.grammar.ScalaParser.*;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Confines an error to the nearest statement, or to the nearest part of one that the rest can do
 * without: a right side, a declared type, parameters, parents or the head of a case. That phrase is
 * skipped to its end and keeps the exception; every phrase outside it is complete.
 */
final class Recovery extends DefaultErrorStrategy {
  private static final ATN GRAMMAR = ScalaParser._ATN;
  private static final IntervalSet STATEMENT_STARTS =
      GRAMMAR.nextTokens(GRAMMAR.ruleToStartState[RULE_statement]);

  private final Tokens tokens;
  private final Notes notes;
  private final String text;
  private @Nullable RecognitionException lastReported;

  Recovery(Tokens tokens, Notes notes, String text) {
    this.tokens = tokens;
    this.notes = notes;
    this.text = text;
  }

  @Override
  public void reportMatch(Parser parser) {}

  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  /** Between statements, skips what can neither start one nor end one. */
  @Override
  public void sync(Parser parser) {
    if (parser.getContext() instanceof StatementsContext statements
        && !endsStatement(tokens.LA(1))) {
      syncStatements(parser, statements);
    }
  }

  private void syncStatements(Parser parser, StatementsContext statements) {
    Lexeme token = tokens.LT(1);
    boolean atStart = token == statements.start || tokens.LA(-1) == SEMI;
    if (atStart && STATEMENT_STARTS.contains(token.type)) {
      return;
    }
    report(token, atStart ? "a statement" : "the end of the statement");
    StatementContext skipped = new StatementContext(statements, parser.getState());
    skipped.exception = new InputMismatchException(parser);
    skipped.start = token;
    skip(skipped);
    skipped.stop = tokens.LT(-1);
    statements.items.add(skipped);
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    if (error != lastReported) {
      lastReported = error;
      report(tokens.LT(1), Expectations.describe(error.getExpectedTokens(), parser.getContext()));
    }
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    ParserRuleContext phrase = parser.getContext();
    boolean confined =
        switch (phrase.getRuleIndex()) {
          case RULE_statement, RULE_rightSide, RULE_caseHead, RULE_parents -> true;
          case RULE_parameterClause, RULE_typeParameters -> true;
          case RULE_type ->
              phrase.parent instanceof MethodDefinitionContext
                  || phrase.parent.parent instanceof ValueDefinitionContext;
          default -> false;
        };
    if (!confined) {
      throw error;
    }
    skip(phrase);
  }

  /** Moves to the end of a phrase. Brackets are balanced, so counting them finds its own level. */
  private void skip(ParserRuleContext phrase) {
    int rule = phrase.getRuleIndex();
    int failure = tokens.index();
    int index = failure;
    while (tokens.get(index) != phrase.start) {
      index--;
    }
    int depth = 0;
    while (depth > 0 || index < failure || !endsBefore(rule, tokens.get(index).type)) {
      int type = tokens.get(index++).type;
      depth += Kinds.opens(type) ? 1 : Kinds.closes(type) ? -1 : 0;
      if (depth == 0 && endsWith(rule, type)) {
        break;
      }
    }
    tokens.seek(index);
  }

  private static boolean endsBefore(int rule, int type) {
    return endsStatement(type)
        || (rule == RULE_type && type == EQUALS)
        || (rule == RULE_parents && (type == LBRACE || type == COLON_INDENT));
  }

  private static boolean endsWith(int rule, int type) {
    return rule == RULE_parameterClause
        || rule == RULE_typeParameters
        || (rule == RULE_caseHead && type == CASE_ARROW);
  }

  private static boolean endsStatement(int type) {
    return type == SEMI || type == CASE || Kinds.closes(type);
  }

  private void report(Lexeme found, String expected) {
    if (found.reported) {
      return;
    }
    found.reported = true;
    boolean inserted = found.start == found.end;
    Lexeme place = found;
    for (int i = tokens.index() - 1; i >= 0 && place.start == place.end; i--) {
      place = tokens.get(i);
    }
    String spelling = text.substring(place.start, Math.min(place.end, place.start + 30));
    String quoted = "`" + spelling.lines().findFirst().orElse("") + "`";
    notes.report(place, "expected " + expected + (inserted ? " after " : ", but found ") + quoted);
  }
}
