package safeinit.grammar;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/**
 * The generated parser's base. It takes the steps that run for every token and rule without ANTLR's
 * parse tree and listeners, which leaves them small enough for the quick compiler to inline.
 */
public abstract class LeanParser extends Parser {
  private final Tokens tokens;

  LeanParser(TokenStream input) {
    super(input);
    tokens = (Tokens) input;
    setBuildParseTree(false);
  }

  @Override
  public final Token match(int type) {
    return tokens.current().type == type ? tokens.take() : _errHandler.recoverInline(this);
  }

  @Override
  public final Token consume() {
    return tokens.take();
  }

  @Override
  public final void enterRule(ParserRuleContext context, int state, int ruleIndex) {
    setState(state);
    _ctx = context;
    context.start = tokens.current();
  }

  @Override
  public final void enterOuterAlt(ParserRuleContext context, int alternative) {}

  @Override
  public final void exitRule() {
    ParserRuleContext context = _ctx;
    context.stop = tokens.previous();
    setState(context.invokingState);
    _ctx = (ParserRuleContext) context.parent;
  }
}
