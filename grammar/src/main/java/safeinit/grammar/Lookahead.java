package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import org.jspecify.annotations.Nullable;

/** Questions about the tokens ahead. Each skips brackets whole and stays within a statement. */
final class Lookahead {
  private static final int LONGEST_LINE = 1000;

  private Lookahead() {}

  /** Whether a parenthesis after {@code if} or {@code while} only starts the condition. */
  static boolean conditionGoesOn(Lexeme parenthesis, boolean loop) {
    Lexeme previous = parenthesis.partner;
    Lexeme first = previous.next;
    boolean operation = first.type == DOT || first.type == MATCH || first.isOperator();
    for (Lexeme token = first; ; previous = token.partner, token = token.after()) {
      if (loop ? token.type == DO : token.is("then") && previous.type != DOT) {
        return operation || token.start == first.start || !(loop && token.startsLine);
      }
      boolean inExpression =
          Kinds.startsOperand(token.type)
              || switch (token.type) {
                case DOT, LBRACKET, MATCH, EMBEDDED_NAME, INTERPOLATION_END -> true;
                default -> false;
              };
      if (!inExpression || startsStatement(previous, token)) {
        // The condition may hold an indented block; its keyword then starts a line of its own.
        return operation && !first.startsLine && resumesAfterBlock(token, parenthesis.indent, loop);
      }
    }
  }

  private static boolean resumesAfterBlock(Lexeme from, int margin, boolean loop) {
    if (from.type != COLON && from.type != CASE) {
      return false;
    }
    Lexeme token = from;
    while (isInBlock(token, margin + 1)) {
      token = token.after();
    }
    return loop ? token.type == DO : token.is("then");
  }

  private static boolean startsStatement(Lexeme previous, Lexeme token) {
    return token.startsLine
        && Kinds.endsOperand(previous.type)
        && !previous.isOperator()
        && !Kinds.continues(token.type)
        && !(token.isOperator() && !token.touchesNext());
  }

  /** Whether a bracket holds a token of this type, outside any inner bracket. */
  static boolean holds(Lexeme opener, int type) {
    for (Lexeme token = opener.next; !Kinds.closes(token.type); token = token.after()) {
      if (token.type == type) {
        return true;
      }
    }
    return false;
  }

  /** Whether a token of this type follows on the same line, outside any bracket. */
  static boolean lineHolds(Lexeme from, int type) {
    Lexeme token = from.after();
    while (token.type != type
        && !token.startsLine
        && !Kinds.closes(token.type)
        && token.start - from.start < LONGEST_LINE) {
      token = token.after();
    }
    return token.type == type;
  }

  /** The arrow of the lambda or self type that starts this statement, if one does. */
  static @Nullable Lexeme blockArrow(Lexeme first) {
    Lexeme parameter = first.type == IMPLICIT ? first.next : first;
    int type = parameter.type;
    if (type != ID && type != UNDERSCORE && type != THIS && type != LPAREN) {
      return null;
    }
    Lexeme colon = parameter.after();
    if (Kinds.isArrow(colon.type)) {
      return colon.indent < first.indent ? null : colon;
    }
    if (colon.type != COLON || type == LPAREN) {
      return null;
    }
    boolean argument = colon.endsLine() || (first.startsLine && lambdaBody(colon) != null);
    return argument && type == ID && !looksLikeType(colon.next) ? null : arrowAfterType(colon);
  }

  private static boolean looksLikeType(Lexeme first) {
    Lexeme name = first.type == LPAREN ? first.next : first;
    return name.isCapitalized() && name.next.type != COLON;
  }

  private static @Nullable Lexeme arrowAfterType(Lexeme colon) {
    Lexeme previous = colon;
    for (Lexeme token = colon.next; !startsStatement(previous, token); token = token.after()) {
      switch (token.type) {
        case ARROW, CONTEXT_ARROW -> {
          return token;
        }
        case ID, DOT, HASH, AT, WITH, THIS, TYPE, UNDERSCORE, LPAREN, LBRACKET, LBRACE ->
            previous = token.partner;
        default -> {
          return null;
        }
      }
    }
    return null;
  }

  /** The first token of the body, if a colon is followed by {@code x =>} and a line break. */
  static @Nullable Lexeme lambdaBody(Lexeme colon) {
    Lexeme token = colon.next;
    while (token.type == ID
        || token.type == UNDERSCORE
        || token.type == LPAREN
        || token.type == LBRACKET) {
      Lexeme arrow = token.after();
      if (!Kinds.isArrow(arrow.type)) {
        return null;
      }
      if (arrow.endsLine()) {
        return arrow.next;
      }
      token = arrow.next;
    }
    return null;
  }

  /** Whether a name or parameters, and a colon, stand between {@code given} and its type. */
  static boolean hasGivenSignature(Lexeme given) {
    Lexeme token = given.next.type == ID ? given.next.next : given.next;
    while (token.type == LPAREN || token.type == LBRACKET) {
      token = token.after();
    }
    if (token.type != COLON) {
      return false;
    }
    Lexeme type = token.next;
    return !type.startsLine
        || (type.indent > given.indent
            && (type.type == LPAREN || type.type == LBRACKET || type.type == ID)
            && type.word.soft == 0
            && !given.next.isCapitalized());
  }

  static boolean isEndMarker(Lexeme token) {
    Lexeme subject = token.next;
    if (token.word.soft != END || !token.startsLine || subject.startsLine) {
      return false;
    }
    Lexeme next = subject.next;
    return next.startsLine
        && switch (subject.type) {
          case IF, WHILE, FOR, TRY, NEW, THIS, VAL, THROW -> true;
          case MATCH -> next.type != CASE || next.indent < token.indent;
          case ID -> !subject.isOperator() || next.indent <= token.indent;
          default -> false;
        };
  }

  /** Whether an access modifier or an annotation stands before a class's parameters. */
  static boolean modifiesConstructor(Lexeme modifier) {
    Lexeme next = modifier.type == AT ? modifier.next.next : modifier.next;
    if (next.type == LBRACKET || (modifier.type == AT && next.type == LPAREN)) {
      next = next.after();
    }
    return next.type == LPAREN;
  }

  /** Whether the rest of an indented block defines names and does nothing else. */
  static boolean blockHoldsOnlyDefinitions(Lexeme from, int width) {
    for (Lexeme token = from; isInBlock(token, width); token = token.after()) {
      if (token.startsLine && token.indent == width && !Kinds.continues(token.type)) {
        Lexeme keyword = token.type == CASE ? token.next : token;
        if (!Kinds.startsDefinition(keyword.type) || keyword.next.type == UNDERSCORE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the rest of an indented block uses a name, and does not define it again. */
  static boolean blockMentions(Lexeme from, int width, String name) {
    int before = SEMI;
    for (Lexeme outer = from; isInBlock(outer, width); outer = outer.after()) {
      for (Lexeme token = outer; token.start < outer.partner.end; token = token.next) {
        if (before != DOT && token.getText().equals(name)) {
          return before != VAL && before != VAR && before != DEF && token.next.type != ARROW;
        }
        before = token.type;
      }
    }
    return false;
  }

  private static boolean isInBlock(Lexeme token, int width) {
    return !Kinds.closes(token.type) && !(token.startsLine && token.indent < width);
  }
}
