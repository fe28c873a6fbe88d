package safeinit.grammar;

import static safeinit.grammar.Output.Position.*;
import static safeinit.grammar.ScalaLexer.*;

import safeinit.grammar.Region.Awaited;
import safeinit.grammar.Region.Part;
import safeinit.grammar.Region.Shape;

/** The token pass's handling of the keywords that start a definition or steer control. */
final class Keywords {
  private final Output out;

  Keywords(Output out) {
    this.out = out;
  }

  /** Emits a keyword or a literal, and returns the last token that was used up. */
  Lexeme place(Lexeme token) {
    switch (token.type) {
      case VAL, VAR -> value(token);
      case DEF -> define(token, Part.SIGNATURE);
      case CLASS, TRAIT, OBJECT -> define(token, Part.CLASS);
      case ENUM -> define(token, Part.ENUM);
      case EXTENSION -> define(token, Part.EXTENSION);
      case IMPORT, EXPORT -> define(token, Part.IMPORT);
      case PACKAGE -> {
        return packaging(token);
      }
      case TYPE -> type(token);
      case GIVEN -> given(token);
      case WITH -> with(token);
      case IMPLICIT -> implicit(token);
      case EXTENDS, SUBTYPE, SUPERTYPE -> {
        out.region.inType = true;
        out.emit(token, BEFORE_OPERAND);
      }
      case IF -> conditional(token);
      case WHILE -> loop(token);
      case FOR -> comprehension(token);
      case TRY -> {
        out.region.await(Awaited.CATCH);
        beforeBlock(token);
      }
      case REPEAT -> {
        out.region.await(Awaited.WHILE);
        out.emit(token, BEFORE_OPERAND);
      }
      case THEN -> resume(token, Awaited.THEN);
      case ELSE -> resume(token, Awaited.ELSE);
      case DO, YIELD -> resume(token, Awaited.DO);
      case FINALLY -> resume(token, Awaited.CATCH);
      case CATCH -> {
        out.returnTo(Awaited.CATCH, token);
        beforeBlock(token);
      }
      case LEFT_ARROW, RETURN, THROW -> beforeBlock(token);
      case XML_START -> markup(token);
      default -> out.emit(token, Kinds.endsOperand(token.type) ? AFTER_OPERAND : BEFORE_OPERAND);
    }
    return token;
  }

  private void define(Lexeme keyword, Part part) {
    if (out.region.shape != Shape.LIST) {
      out.region.part = part;
      out.region.inType = false;
    }
    out.emit(keyword, BEFORE_OPERAND);
  }

  private void value(Lexeme keyword) {
    if (keyword.next.type == ID && out.last.type != LAZY) {
      out.region.defined = keyword.next.word;
    }
    define(keyword, out.region.enumerators ? Part.EXPRESSION : Part.VALUE);
  }

  private Lexeme packaging(Lexeme keyword) {
    boolean object = keyword.next.type == OBJECT;
    keyword.type = object ? PACKAGE_OBJECT : PACKAGE;
    define(keyword, Part.CLASS);
    return object ? keyword.next : keyword;
  }

  private void type(Lexeme keyword) {
    if (out.last.type == DOT) {
      out.emit(keyword, AFTER_OPERAND);
    } else {
      out.region.part = Part.TYPE;
      out.region.inType = true;
      out.emit(keyword, BEFORE_OPERAND);
    }
  }

  private void given(Lexeme keyword) {
    Region region = out.region;
    if (region.part == Part.IMPORT) {
      out.emit(keyword, AFTER_OPERAND);
    } else if (region.part == Part.PATTERN || region.enumerators || region.shape == Shape.LIST) {
      region.inType = true;
      out.emit(keyword, BEFORE_OPERAND);
    } else if (Lookahead.hasGivenSignature(keyword)) {
      keyword.type = SIGNED_GIVEN;
      define(keyword, Part.GIVEN_SIGNATURE);
    } else {
      define(keyword, Part.GIVEN);
      region.inType = true;
    }
  }

  /** The {@code with} before a given's body says no more than a colon or the brace does. */
  private void with(Lexeme keyword) {
    Lexeme next = keyword.next;
    boolean given = out.region.part == Part.GIVEN;
    if (given && next.type == LBRACE) {
      return;
    }
    boolean parent = next.isCapitalized() && Lookahead.lineHolds(next, WITH);
    if (next.startsLine && (given ? !parent : out.scala3 && Kinds.startsDefinition(next.type))) {
      out.openBody(keyword);
    } else {
      out.emit(keyword, BEFORE_OPERAND);
    }
  }

  private void implicit(Lexeme keyword) {
    boolean lambda =
        out.region.part == Part.EXPRESSION && !Kinds.startsDefinition(keyword.next.type);
    out.emit(keyword, lambda ? IMPLICIT_PARAMETER : IMPLICIT, BEFORE_OPERAND);
  }

  /** Adjacent XML nodes are one literal. */
  private void markup(Lexeme start) {
    if (out.last.type == XML_END) {
      out.tokens.removeLast();
      out.last = start;
      out.position = BEFORE_OPERAND;
    } else {
      out.emit(start, BEFORE_OPERAND);
    }
  }

  void startCase(Lexeme keyword) {
    Region outer = out.region;
    int last = out.last.type;
    if (last == MATCH || last == CATCH) {
      int width = keyword.startsLine ? keyword.indent : outer.margin + 1;
      Shape shape = keyword.startsLine ? Shape.CASES : Shape.INDENTED;
      out.indent(keyword, shape, width).holdsTypes = outer.inType;
      out.scala3 = true;
    }
    while (out.region.shape == Shape.INDENTED
        && !(out.region.empty || out.region.holdsCases || out.region.enumerators)) {
      out.outdent();
    }
    Region region = out.region;
    if (region.shape != Shape.LIST || region.enumerators) {
      region.restart();
      region.empty = false;
      region.holdsCases = true;
      region.margin = keyword.startsLine ? keyword.indent : region.margin;
      region.part = region.enumBody ? Part.CLASS : Part.PATTERN;
    }
    out.emit(keyword, region.enumBody ? ENUM_CASE : CASE, BEFORE_OPERAND);
  }

  private void conditional(Lexeme keyword) {
    if (out.position == AFTER_OPERAND
        && out.region.isIndented()
        && !out.region.enumerators
        && out.outer().enumerators
        && out.region.part != Part.PATTERN) {
      out.outdent(); // A guard ends the generator's indented source.
    }
    Region region = out.region;
    boolean afterGenerator = out.position == AFTER_OPERAND || out.last.type == SEMI;
    if (region.part == Part.PATTERN || (region.enumerators && afterGenerator)) {
      region.part = region.enumerators ? Part.EXPRESSION : Part.GUARD;
      region.inType = false;
      out.emit(keyword, GUARD, BEFORE_OPERAND);
      return;
    }
    region.await(Awaited.ELSE);
    condition(keyword, Awaited.THEN);
  }

  private void loop(Lexeme keyword) {
    if (out.position == AFTER_OPERAND && out.owner(Awaited.WHILE, keyword) != null) {
      resume(keyword, Awaited.WHILE);
    } else {
      condition(keyword, Awaited.DO);
    }
  }

  private void condition(Lexeme keyword, Awaited end) {
    Lexeme next = keyword.next;
    if (next.type == LPAREN
        && !Lookahead.conditionGoesOn(next, end == Awaited.DO)
        && !(next.startsLine && out.scala3)) {
      next.type = HEADER_PAREN;
      out.emit(keyword, BEFORE_OPERAND);
    } else {
      out.region.await(end);
      beforeBlock(keyword);
    }
  }

  private void comprehension(Lexeme keyword) {
    Lexeme next = keyword.next;
    Region region = out.region;
    region.await(Awaited.DO);
    out.emit(keyword, BEFORE_OPERAND);
    if (next.type == LPAREN && Lookahead.holds(next, LEFT_ARROW)) {
      next.type = HEADER_PAREN;
    } else if (next.type != LBRACE) {
      boolean aligned =
          next.startsLine && next.indent == region.margin && Lookahead.lineHolds(next, LEFT_ARROW);
      out.indent(next, Shape.INDENTED, region.margin + (aligned ? 0 : 1)).enumerators = true;
    }
  }

  private void resume(Lexeme keyword, Awaited awaited) {
    out.returnTo(awaited, keyword);
    out.region.receive(awaited);
    beforeBlock(keyword);
  }

  private void beforeBlock(Lexeme keyword) {
    Region region = out.region;
    region.inType = false;
    if (region.part == Part.PATTERN) {
      region.part = Part.EXPRESSION;
    }
    out.emit(keyword, BEFORE_BLOCK);
  }
}
