package safeinit.grammar;

import static safeinit.grammar.Output.Position.*;
import static safeinit.grammar.ScalaLexer.*;

import safeinit.grammar.Region.Awaited;
import safeinit.grammar.Region.Part;
import safeinit.grammar.Region.Shape;

/**
 * Stands between lexer and parser, and gives each token the type that its role calls for, so that
 * the parser never needs to look past one token. Its output always has balanced brackets.
 */
final class TokenPass {
  private final Output out;
  private final SoftKeywords softKeywords;
  private final LineBreaks lineBreaks;
  private final Punctuation punctuation;
  private final Keywords keywords;

  TokenPass(Tokens tokens, Notes notes, boolean scala3) {
    out = new Output(tokens, notes);
    out.scala3 = scala3;
    softKeywords = new SoftKeywords(out);
    lineBreaks = new LineBreaks(out);
    punctuation = new Punctuation(out);
    keywords = new Keywords(out);
  }

  Layout run(Lexeme head) {
    int scala3From = -1;
    boolean aligned = true;
    Lexeme token = head.next;
    while (token.type != EOF) {
      scala3From = out.scala3 ? scala3From : token.start;
      aligned &= token.indent >= head.next.indent;
      token = step(token).next;
    }
    out.outdentAll();
    out.emit(token, AFTER_OPERAND);
    boolean entangled = out.notes.isEntangled();
    return new Layout(out.scala3 ? scala3From : token.start, entangled, aligned && !entangled);
  }

  /** Returns the last token that was used up. */
  private Lexeme step(Lexeme token) {
    if (token.word.soft != 0) {
      if (Lookahead.isEndMarker(token)) {
        lineBreaks.outdent(token, false);
        return token.next;
      }
      softKeywords.settle(token);
    } else if (token.type == CASE && (token.next.type == CLASS || token.next.type == OBJECT)) {
      token.type = CASE_MODIFIER;
    } else if (token.type == DO && out.owner(Awaited.DO, token) == null) {
      token.type = REPEAT;
    }
    if (token.startsLine) {
      lineBreaks.before(token);
    }
    if (token.type == CASE) {
      keywords.startCase(token);
      return token;
    }
    if (out.region.part == Part.START && !Kinds.closes(token.type)) {
      startStatement(token);
    }
    if (token.type == CONTEXT_ARROW && takesOnlyName()) {
      token.type = ID; // It is an ordinary name in Scala 2.
    }
    switch (token.type) {
      case ID -> {
        if (out.region.inType && token.word.symbolic && isCaptureSyntax(token)) {
          return skipCaptures(token);
        }
        name(token);
      }
      case DOT -> out.emit(token, BEFORE_OPERAND);
      case LPAREN, HEADER_PAREN, LBRACKET -> punctuation.openList(token);
      case LBRACE -> punctuation.openBrace(token);
      case RPAREN, RBRACKET, RBRACE -> punctuation.close(token);
      case COMMA -> punctuation.comma(token);
      case SEMI -> punctuation.semicolon(token);
      case COLON -> punctuation.colon(token);
      case EQUALS -> punctuation.equalsSign(token);
      case ARROW, CONTEXT_ARROW, BLOCK_ARROW -> punctuation.arrow(token);
      default -> {
        return keywords.place(token);
      }
    }
    return token;
  }

  /** Whether the next token is a name that is being defined, selected, imported or renamed to. */
  private boolean takesOnlyName() {
    int last = out.last.type;
    return last == TYPE
        || last == DEF
        || last == DOT
        || (out.region.initial == Part.IMPORT && out.position != AFTER_OPERAND);
  }

  private void startStatement(Lexeme first) {
    Region region = out.region;
    region.empty = false;
    if (first.startsLine) {
      region.margin = first.indent;
    }
    if (region.shape == Shape.LIST || region.enumerators || region.holdsTypes) {
      region.part = region.initial;
      return;
    }
    Lexeme arrow = Lookahead.blockArrow(first);
    if (arrow != null) {
      arrow.type = BLOCK_ARROW;
      if (first.type == IMPLICIT) {
        first.type = IMPLICIT_PARAMETER;
      }
    }
    region.part = Kinds.isModifier(first.type) ? Part.MODIFIERS : Part.EXPRESSION;
    // Tells the colon of `x: T =>` from one that starts an argument.
    region.inType = arrow != null && first.type != LPAREN;
  }

  private boolean isCaptureSyntax(Lexeme token) {
    boolean set = token.next.type == LBRACE && token.touchesNext();
    boolean afterType = out.position == AFTER_OPERAND;
    if (token.is("^")) {
      return set || (afterType && out.last.touchesNext() && !token.touchesNext());
    }
    boolean byName = !afterType && token.next.isAlphanumeric();
    return token.is("?->") || (token.is("->") && (set || byName));
  }

  /** No analysis reads capture sets: {@code T^{a}} is {@code T}, and a pure arrow is an arrow. */
  private Lexeme skipCaptures(Lexeme token) {
    if (!token.is("^")) {
      out.emit(token, token.is("->") ? ARROW : CONTEXT_ARROW, BEFORE_OPERAND);
    }
    return token.next.type == LBRACE && token.touchesNext() ? token.next.partner : token;
  }

  private void name(Lexeme token) {
    Region region = out.region;
    if (token.next.type == COLON && region.shape == Shape.LIST && region.part == Part.SIGNATURE) {
      out.emit(token, LABEL, AFTER_OPERAND);
    } else if (token.word.symbolic) {
      operator(token);
    } else if (token.next.type == LBRACE && token.touchesNext() && token.is("$")) {
      out.emit(token, region.inQuotedPattern ? PATTERN_SPLICE : SPLICE, BEFORE_OPERAND);
    } else if (token.word.soft != SOFT_MODIFIER || !softKeywords.isExpressionModifier(token)) {
      operandOrOperator(token);
    }
  }

  private void operator(Lexeme token) {
    Region region = out.region;
    if (out.position != AFTER_OPERAND && isPrefix(token)) {
      out.emit(token, PREFIX, BEFORE_OPERAND);
    } else if (token.is("|") && out.position == AFTER_OPERAND && isBetweenPatterns(region)) {
      region.inType = false;
      out.emit(token, BAR, BEFORE_OPERAND);
    } else {
      out.scala3 |= region.part == Part.IMPORT && out.last.type == DOT && token.is("*");
      operandOrOperator(token);
    }
  }

  private static boolean isBetweenPatterns(Region region) {
    return !region.holdsTypes && (region.part == Part.PATTERN || region.inPattern);
  }

  private boolean isPrefix(Lexeme token) {
    String text = token.getText();
    if (text.length() != 1 || "+-!~".indexOf(text.charAt(0)) < 0 || token.endsLine()) {
      return false;
    }
    return switch (out.last.type) {
      case DOT, DEF, CLASS, OBJECT, NEW, EXTENDS, PREFIX -> false;
      default -> Kinds.startsOperand(token.next.type) && out.region.part != Part.IMPORT;
    };
  }

  private void operandOrOperator(Lexeme token) {
    boolean infix = out.position == AFTER_OPERAND && out.region.part != Part.IMPORT;
    out.emit(token, infix ? AFTER_OPERATOR : AFTER_OPERAND);
  }
}
