package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import safeinit.grammar.Output.Position;
import safeinit.grammar.Region.Awaited;
import safeinit.grammar.Region.Part;
import safeinit.grammar.Region.Shape;

/** Decides what a line break means: an indent, outdents, the end of a statement, or nothing. */
final class LineBreaks {
  private final Output out;

  LineBreaks(Output out) {
    this.out = out;
  }

  /** Inserts what belongs before the first token of a line. */
  void before(Lexeme token) {
    int type = token.type;
    if (Kinds.closes(type) || isAwaited(token) || opensBlock(token) || isUnfinished(token)) {
      return;
    }
    boolean continues = Kinds.continues(type) || isLeadingOperator(token);
    outdent(token, continues);
    Region region = out.region;
    if (continues || region.shape == Shape.LIST || region.part == Part.START || goesOn(token)) {
      return;
    }
    if (isStrayDefinition(token)) {
      while (out.region.shape == Shape.INDENTED && out.region.startsWithExpression) {
        out.outdent();
      }
    }
    out.endStatement();
  }

  /** Closes the indented regions that this token's line is outside of. */
  void outdent(Lexeme token, boolean continues) {
    while (out.region.isIndented() && leaves(token, continues)) {
      out.outdent();
    }
  }

  private boolean leaves(Lexeme token, boolean continues) {
    Region region = out.region;
    int outerMargin = out.outer().margin;
    if (token.indent >= region.width) {
      // Cases may stand directly under their `match`; then anything else there ends them.
      return region.shape == Shape.CASES && token.indent <= outerMargin && token.type != CASE;
    }
    if (region.enumerators && token.type == IF && token.indent == outerMargin) {
      return false;
    }
    return !continues || region.shape != Shape.INDENTED || token.indent <= outerMargin;
  }

  /** Such a keyword finds its own statement, whatever its indentation. */
  private boolean isAwaited(Lexeme token) {
    Awaited awaited =
        switch (token.type) {
          case THEN -> Awaited.THEN;
          case ELSE -> Awaited.ELSE;
          case CATCH, FINALLY -> Awaited.CATCH;
          case DO, YIELD -> Awaited.DO;
          case WHILE -> Awaited.WHILE;
          default -> null;
        };
    return awaited != null && out.owner(awaited, token) != null;
  }

  private boolean opensBlock(Lexeme token) {
    int last = out.last.type;
    if (token.type == CASE && (last == MATCH || last == CATCH)) {
      return true; // The case opens its region, as it does on the keyword's own line.
    }
    Region region = out.region;
    boolean nestedCases =
        token.type == CASE && !region.enumBody && ((last == BLOCK_ARROW && !region.holdsCases)
                || ((last == BLOCK_ARROW || last == CASE_ARROW) && out.scala3 && token.indent > region.margin && token.indent > region.width && !region.holdsTypes));
    boolean block =
        out.position == Position.BEFORE_BLOCK
            && token.indent > region.margin && token.type != MACRO && (token.type == LBRACKET || token.type == SEMI || !Kinds.continues(token.type));
    if (nestedCases || block) {
      out.indent(token, Shape.INDENTED, token.indent).startsWithExpression =
          !Kinds.startsDefinition(token.type) && token.type != CASE && Lookahead.blockArrow(token) == null;
    }
    return nestedCases || block;
  }

  /** Whether the last line broke off in mid-phrase. A definition ends even a half-typed one. */
  private boolean isUnfinished(Lexeme token) {
    Region region = out.region;
    if (Kinds.startsDefinition(token.type) || token.type == CASE) {
      return region.part == Part.MODIFIERS;
    }
    if (region.part == Part.START || (region.shape == Shape.COLON && token.indent < region.width)) {
      return false;
    }
    return region.part.awaitsCaseArrow()
        || switch (out.position) {
          case BEFORE_OPERAND, BEFORE_BLOCK -> out.last.type != RETURN;
          case AFTER_OPERAND -> false;
          case AFTER_OPERATOR ->
              Kinds.startsOperand(token.type)
                  && (!token.followsBlankLine
                      || (out.last.isOperator() && token.indent > region.margin));
        };
  }

  private boolean isLeadingOperator(Lexeme token) {
    if (!token.isOperator() && !(out.scala3 && token.isBackquoted())) {
      return false;
    }
    Lexeme operand = token.next;
    return out.position == Position.AFTER_OPERAND
        && out.region.part != Part.IMPORT
        && (!token.followsBlankLine || token.indent > out.region.margin)
        && !token.touchesNext()
        && !token.is("???")
        && Kinds.startsOperand(operand.type)
        && (!operand.isOperator() || operand.touchesNext() || operand.is("???"))
        && (!operand.startsLine || (token.isOperator() && operand.indent >= token.indent));
  }

  /** Whether a bracket or a tag at the start of a line belongs to the line before. */
  private boolean goesOn(Lexeme token) {
    Region region = out.region;
    boolean deeper = token.indent > region.margin;
    boolean adjacent = !token.followsBlankLine;
    int last = out.last.type;
    return switch (token.type) {
      case LPAREN ->
          (region.part.takesParameters() && !region.inType && (adjacent || deeper))
              || (out.scala3 && deeper && adjacent && !region.enumerators && !region.inType && last != OUTDENT);
      case LBRACE ->
          region.part.takesBody()
              || region.part == Part.SIGNATURE && (adjacent || !region.inType)
              || (adjacent && last != OUTDENT && region.part != Part.IMPORT && (deeper || (!out.scala3 && (last == ID || last == RPAREN || last == RBRACKET))));
      case XML_START -> last == XML_END;
      case PRIVATE, PROTECTED, AT -> region.part == Part.CLASS && deeper && !region.inType && modifiesConstructor(token);
      default -> false;
    };
  }

  private static boolean modifiesConstructor(Lexeme modifier) {
    Lexeme next = modifier.type == AT ? modifier.next.next : modifier.next;
    if (next.type == LBRACKET || (modifier.type == AT && next.type == LPAREN)) {
      next = next.after();
    }
    return next.type == LPAREN;
  }

  /**
   * Scala 2 ignores indentation, so a member may be indented like the body before it. Read as Scala
   * 3, that block would end in definitions that nothing can use.
   */
  private boolean isStrayDefinition(Lexeme token) {
    Region region = out.region;
    if (out.scala3 || !region.startsWithExpression || !Kinds.startsDefinition(token.type)) {
      return false;
    }
    boolean member = token.type == OVERRIDE || token.type == PRIVATE || token.type == PROTECTED;
    region.startsWithExpression = member || Lookahead.blockEndsInDefinition(token, region.width);
    return region.startsWithExpression;
  }
}
