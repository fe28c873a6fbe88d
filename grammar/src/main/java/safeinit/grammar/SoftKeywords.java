package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import safeinit.grammar.Output.Position;
import safeinit.grammar.Region.Awaited;
import safeinit.grammar.Region.Part;
import safeinit.grammar.Region.Shape;

/**
 * Decides from its neighbours whether a word is a keyword. That includes the words which Scala 3
 * reserves and Scala 2 does not, so no file has to declare its dialect.
 */
final class SoftKeywords {
  private final Output out;

  SoftKeywords(Output out) {
    this.out = out;
  }

  void settle(Lexeme token) {
    if (isKeyword(token)) {
      int type = token.word.soft;
      token.type = type == AS ? ARROW : type;
      out.scala3 |= type != MACRO && type != FOR_SOME;
    }
  }

  private boolean isKeyword(Lexeme token) {
    Part part = out.region.part;
    Lexeme next = token.next;
    if (!token.startsLine && (part == Part.IMPORT || out.region.initial == Part.IMPORT)) {
      return inImport(token);
    }
    boolean annotation = out.last.type == AT && part != Part.PATTERN && !out.region.inPattern;
    if ((annotation || out.last.type == DOT) && !token.startsLine) {
      return false;
    }
    boolean leads =
        !next.startsLine && (token.startsLine || part == Part.START || part == Part.MODIFIERS);
    return switch (token.word.soft) {
      case SOFT_MODIFIER -> modifies(token);
      case THEN -> out.owner(Awaited.THEN, token) != null;
      case USING -> out.last.type == LPAREN && startsContextArgument(token);
      case DERIVES -> (part == Part.CLASS || part == Part.ENUM) && next.type == ID;
      case MACRO ->
          out.last.type == EQUALS && (next.isAlphanumeric() || next.type == THIS || next.is("???"));
      case FOR_SOME -> next.type == LBRACE;
      case ENUM -> leads && next.isAlphanumeric() && (out.scala3 || looksLikeTypeName(next));
      case EXPORT -> leads && (next.type == ID || next.type == THIS) && next.next.type == DOT;
      case EXTENSION -> leads && startsExtension(next);
      case GIVEN -> out.region.initial == Part.IMPORT || startsGiven(token, leads);
      default -> false;
    };
  }

  private boolean inImport(Lexeme token) {
    return switch (token.word.soft) {
      case AS -> out.position == Position.AFTER_OPERAND;
      case GIVEN -> token.next.type != DOT && token.next.type != ARROW;
      default -> false;
    };
  }

  private boolean modifies(Lexeme token) {
    Lexeme next = token.next;
    if (next.startsLine) {
      boolean alone = token.startsLine || out.region.part == Part.MODIFIERS;
      return alone && out.scala3 && token.is("inline") && next.type == DEF;
    }
    if (next.type == CASE) {
      return next.next.type == CLASS || next.next.type == OBJECT;
    }
    if (next.type != ID) {
      return Kinds.startsDefinition(next.type) && next.type != AT;
    }
    int soft = next.word.soft;
    return soft == GIVEN
        || soft == ENUM
        || (soft == SOFT_MODIFIER && (next.next.word.soft == SOFT_MODIFIER || modifies(next)))
        || (out.region.initial == Part.SIGNATURE && !out.region.inType && next.isAlphanumeric());
  }

  private boolean startsContextArgument(Lexeme using) {
    Lexeme next = using.next;
    return switch (next.type) {
      case LPAREN, LBRACKET -> !using.touchesNext();
      case ID -> !next.isOperator() || next.touchesNext();
      case ARROW -> out.region.initial == Part.SIGNATURE && !out.region.holdsTypes;
      default -> !Kinds.continues(next.type) && !Kinds.closes(next.type);
    };
  }

  private static boolean startsExtension(Lexeme next) {
    Lexeme clause = next.type == LBRACKET ? next.after() : next;
    return clause.type == LPAREN && (clause.next.is("using") || Lookahead.holds(clause, COLON));
  }

  private boolean startsGiven(Lexeme given, boolean leads) {
    Lexeme next = given.next;
    if (!leads) {
      int last = out.last.type;
      boolean pattern = last == CASE || last == FOR || last == AT || last == VAL;
      return pattern && (next.isAlphanumeric() || (next.type == LPAREN && !given.touchesNext()));
    }
    if (out.region.shape == Shape.LIST && !out.region.enumerators) {
      // In an argument list, a definition can only start the indented body of a lambda.
      boolean startsBody = given.startsLine && Kinds.isArrow(out.last.type);
      return next.isCapitalized()
          || (startsBody && next.isAlphanumeric() && Lookahead.hasGivenSignature(given));
    }
    int after = next.after().type;
    return switch (next.type) {
      case ID ->
          out.scala3
              || next.isCapitalized()
              || (next.isAlphanumeric() && Lookahead.hasGivenSignature(given))
              || (next.isAlphanumeric() && after == DOT);
      case LBRACKET -> true;
      case LPAREN -> out.scala3 || after == COLON || after == ARROW || after == EQUALS;
      default -> false;
    };
  }

  /** Whether this only qualifies an expression: {@code inline if}, {@code (erased x: T) =>}. */
  boolean isExpressionModifier(Lexeme token) {
    Lexeme next = token.next;
    if (token.is("erased")) {
      return out.region.shape == Shape.LIST && next.isAlphanumeric() && next.next.type == COLON;
    }
    if (!token.is("inline") || out.position == Position.AFTER_OPERAND || next.startsLine) {
      return false;
    }
    return next.type == IF
        || (Kinds.startsOperand(next.type)
            && !next.isOperator()
            && !token.touchesNext()
            && Lookahead.lineHolds(token, MATCH));
  }

  /** A type that is meant to be hidden is often named like {@code _Kind}. */
  private static boolean looksLikeTypeName(Lexeme name) {
    return name.isCapitalized() || name.word.text.matches("_+\\p{Lu}.*");
  }
}
