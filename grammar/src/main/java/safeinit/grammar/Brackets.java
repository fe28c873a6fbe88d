package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives each opening bracket its closer. Where they do not balance, indentation tells which one is
 * at fault: a stray one is dropped or a missing one inserted, so later steps see only pairs.
 */
final class Brackets {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** An opening bracket, and the indentation of the statement that it belongs to. */
  private record Open(Lexeme token, int margin) {}

  private final Notes notes;
  private final List<Open> stack = new ArrayList<>();

  /** For each shape, how many more openers the file has than closers. */
  private final int[] excess = new int[OPENERS.length()];

  /** A search for a missing opener reads its whole enclosing block, so they are rationed. */
  private int searches = 20;

  private Brackets(Notes notes) {
    this.notes = notes;
  }

  static void match(Lexeme head, Notes notes) {
    if (!matchBalanced(head)) {
      new Brackets(notes).repair(head);
    }
  }

  private static boolean matchBalanced(Lexeme head) {
    Lexeme[] open = new Lexeme[TooDeepException.LIMIT];
    int depth = 0;
    for (Lexeme token = head.next; token.type != EOF; token = token.next) {
      if (token.type < LPAREN || token.type > RBRACE) {
        continue;
      }
      if (Kinds.opens(token.type)) {
        TooDeepException.check(depth + 1, token.start);
        open[depth++] = token;
      } else if (depth > 0 && shape(open[depth - 1]) == shape(token)) {
        open[--depth].partner = token;
      } else {
        return false;
      }
    }
    return depth == 0;
  }

  private void repair(Lexeme head) {
    for (Lexeme token = head.next; token.type != EOF; token = token.next) {
      token.partner = token;
      if (Kinds.opens(token.type) || Kinds.closes(token.type)) {
        excess[shape(token)] += Kinds.opens(token.type) ? 1 : -1;
      }
    }
    int margin = 0;
    Lexeme previous = head;
    for (Lexeme token = head.next; token.type != EOF; token = token.next) {
      if (token.startsLine && (token.type == DOT || !Kinds.continues(token.type))) {
        margin = token.indent;
      }
      if (Kinds.opens(token.type)) {
        stack.add(new Open(token, margin));
        TooDeepException.check(stack.size(), token.start);
      } else if (Kinds.closes(token.type)) {
        int index = openerOf(token);
        if (index < 0) {
          excess[shape(token)]++;
          notes.report(token, "this `" + CLOSERS.charAt(shape(token)) + "` closes nothing");
          if (openBefore(token, head)) {
            previous = token;
          } else {
            token.next.startsLine |= token.startsLine;
            previous.next = token.next;
          }
          continue;
        }
        abandonAbove(index, token);
        Open open = stack.remove(index);
        open.token().partner = token;
        margin = Math.min(margin, open.margin());
      }
      previous = token;
    }
    abandonAbove(-1, previous.next);
  }

  /** The place on the stack of the bracket that this one closes, or -1. */
  private int openerOf(Lexeme closer) {
    int shape = shape(closer);
    int nearest = below(stack.size(), shape);
    if (nearest < 0) {
      return -1;
    }
    int margin = stack.get(nearest).margin();
    if (excess[shape] < 0) {
      boolean deeper = closer.type == RBRACE && closer.indent > margin && isBlock(nearest);
      return deeper || nearest < stack.size() - 1 ? -1 : nearest;
    }
    if (excess[shape] > 0 && closer.startsLine && closer.indent < margin) {
      for (int i = below(nearest, shape); i >= 0; i = below(i, shape)) {
        if (stack.get(i).margin() == closer.indent) {
          return i;
        }
      }
    }
    return nearest;
  }

  private boolean isBlock(int index) {
    return stack.get(index).token().endsLine();
  }

  private int below(int index, int shape) {
    int i = index - 1;
    while (i >= 0 && shape(stack.get(i).token()) != shape) {
      i--;
    }
    return i;
  }

  /** Inserts the opener of a stray brace, if the lines before it are indented like a body. */
  private boolean openBefore(Lexeme closer, Lexeme head) {
    if (closer.type != RBRACE || !closer.startsLine || searches-- <= 0) {
      return false;
    }
    int enclosing = below(stack.size(), shape(closer));
    Lexeme last = enclosing < 0 ? head : stack.get(enclosing).token();
    Lexeme header = null;
    for (; last.next.start < closer.start; last = last.next.partner) {
      Lexeme next = last.next;
      if (next.startsLine && next.indent <= closer.indent) {
        header = null;
      } else if (next.startsLine && (header == null || next.indent < header.next.indent)) {
        header = Kinds.continues(next.type) ? header : last;
      }
    }
    if (header == null || (!stack.isEmpty() && top().start > header.start)) {
      return false;
    }
    insert(header, LBRACE).partner = closer;
    return true;
  }

  private Lexeme top() {
    return stack.get(stack.size() - 1).token();
  }

  private static Lexeme insert(Lexeme after, int type) {
    Lexeme bracket = new Lexeme(type, after.end, after.end);
    bracket.reported = true;
    bracket.indent = after.indent;
    bracket.next = after.next;
    after.next = bracket;
    return bracket;
  }

  /** Closes the brackets above a place on the stack, each where its statement seems to end. */
  private void abandonAbove(int index, Lexeme limit) {
    while (stack.size() > index + 1) {
      Open open = stack.remove(stack.size() - 1);
      Lexeme opener = open.token();
      excess[shape(opener)]--;
      notes.report(opener, "this `" + OPENERS.charAt(shape(opener)) + "` is never closed");
      Lexeme last = opener;
      while (last.next.start < limit.start && !endsBefore(open, last)) {
        last = last.next.partner;
      }
      opener.partner = insert(last, opener.type + 1);
    }
  }

  private static boolean endsBefore(Open open, Lexeme last) {
    Lexeme next = last.next;
    if (next.startsLine) {
      return next.indent <= open.margin();
    }
    // What opens a body at the end of a line is not part of a parameter list.
    boolean body = next.type == LBRACE || next.type == COLON || next.type == EQUALS;
    return open.token().type != LBRACE && body && next.endsLine() && Kinds.endsOperand(last.type);
  }

  /** The lexer numbers the brackets in pairs, each opener before its closer. */
  private static int shape(Lexeme bracket) {
    return (bracket.type - LPAREN) / 2;
  }
}
