package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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

  /** For each shape, the margin of a statement that is being read and lacks a closer; else -1. */
  private final int[] lacking = {-1, -1, -1};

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
    Set<Lexeme> spare = count(head);
    int margin = 0;
    Lexeme previous = head;
    for (Lexeme token = head.next; token.type != EOF; token = token.next) {
      if (token.startsLine && (token.type == DOT || !Kinds.continues(token.type))) {
        margin = token.indent;
      }
      for (int shape = 0; token.startsLine && shape < lacking.length; shape++) {
        lacking[shape] =
            token.indent > lacking[shape] || Kinds.closes(token.type) ? lacking[shape] : -1;
      }
      if (Kinds.opens(token.type)) {
        if (lacking[shape(token)] < 0 && spare.contains(token)) {
          lacking[shape(token)] = margin;
        }
        stack.add(new Open(token, margin));
        TooDeepException.check(stack.size(), token.start);
      } else if (Kinds.closes(token.type)) {
        int index = openerOf(token);
        if (index < 0) {
          excess[shape(token)]++;
          notes.entangle();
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

  /** Sets the excess, and gives the openers that are left if each closer takes the nearest. */
  private Set<Lexeme> count(Lexeme head) {
    List<Deque<Lexeme>> open = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
    for (Lexeme token = head.next; token.type != EOF; token = token.next) {
      token.partner = token;
      if (Kinds.opens(token.type)) {
        excess[shape(token)]++;
        open.get(shape(token)).push(token);
      } else if (Kinds.closes(token.type)) {
        excess[shape(token)]--;
        open.get(shape(token)).poll();
      }
    }
    return open.stream().flatMap(Deque::stream).collect(Collectors.toSet());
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
    // A parenthesis that is missing in one statement says nothing about the layout of another.
    boolean suspect = excess[shape] > 0 && (closer.type == RBRACE || lacking[shape] >= 0);
    // The margin of `else {` is that of the line before, which may be deeper than its own.
    boolean aligned = closer.type == RBRACE && closer.indent == stack.get(nearest).token().indent;
    if (suspect && closer.startsLine && closer.indent < margin && !aligned) {
      for (int i = below(nearest, shape); i >= 0; i = below(i, shape)) {
        if (stack.get(i).margin() == closer.indent) {
          return i;
        }
        if (closer.type == RBRACE && stack.get(i).margin() < closer.indent) {
          break; // The closer lies inside this block, so it closes nothing further out.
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
      if (opener.type == LBRACE) {
        notes.entangle();
      }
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
