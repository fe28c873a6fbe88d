package safeinit.grammar;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Walks the lexer's automaton straight over a file's characters. ANTLR still builds each state the
 * first time it is needed; what is left out is its stream calls and line counting per character.
 */
final class Automaton extends LexerATNSimulator {
  /** ANTLR reads the stream only for predicates and custom actions, and the grammar has none. */
  private static final CharStream UNUSED = CharStreams.fromString("");

  /** No token needs to see this far past its end, unless it is a literal that was never closed. */
  private static final int FAR = 8;

  private final char[] chars;
  private int end;
  private boolean searchedInVain;

  Automaton(Lexer lexer, char[] chars) {
    super(lexer, ScalaLexer._ATN, ScalaLexer._decisionToDFA, ScalaLexer._sharedContextCache);
    this.chars = chars;
  }

  /** Matches the longest token at an offset, runs its commands, and returns its type. */
  @SuppressWarnings("ReferenceEquality") // ANTLR keeps one object for each state.
  int scan(int start, int lexerMode) {
    mode = lexerMode;
    DFAState state = startState();
    DFAState accepted = state;
    int acceptedEnd = start + 1;
    char[] text = chars;
    int i = start;
    for (; i < text.length; i++) {
      int c = text[i] <= MAX_DFA_EDGE ? text[i] : standIn(i);
      DFAState[] edges = state.edges;
      DFAState target = edges == null ? null : edges[c];
      state = target == null ? computeTargetState(UNUSED, state, c) : target;
      if (state == ERROR) {
        break;
      }
      // Most characters lead back to the same state: those of a name, a comment or a margin.
      DFAState[] loop = state.edges;
      if (loop != null) {
        while (i + 1 < text.length && text[i + 1] <= MAX_DFA_EDGE && loop[text[i + 1]] == state) {
          i++;
        }
      }
      if (state.isAcceptState) {
        accepted = state;
        acceptedEnd = i + 1;
      }
    }
    end = acceptedEnd;
    searchedInVain |= i - acceptedEnd > FAR;
    if (accepted.lexerActionExecutor == null) {
      return accepted.prediction;
    }
    recog.setType(accepted.prediction);
    accepted.lexerActionExecutor.execute(recog, UNUSED, 0);
    return recog.getType();
  }

  /** Where the last token ended. */
  int end() {
    return end;
  }

  /** Whether some token would have been another, had the text far after it been different. */
  boolean hasSearchedInVain() {
    return searchedInVain;
  }

  private DFAState startState() {
    DFA dfa = decisionToDFA[mode];
    DFAState state = dfa.s0;
    if (state == null) {
      state = addDFAState(computeStartState(UNUSED, atn.modeToStartState.get(mode)));
      dfa.s0 = state;
    }
    return state;
  }

  /** An ASCII character that plays the same part as the one at this offset. */
  private char standIn(int offset) {
    boolean secondHalf = offset > 0 && Character.isSurrogatePair(chars[offset - 1], chars[offset]);
    int c = Character.codePointAt(chars, secondHalf ? offset - 1 : offset);
    int category = Character.getType(c);
    if (category == Character.MATH_SYMBOL || category == Character.OTHER_SYMBOL) {
      return '~';
    }
    if (category == Character.SPACE_SEPARATOR || c == 0xFEFF) {
      return ' ';
    }
    return Character.isUnicodeIdentifierPart(c) ? 'z' : '\1';
  }
}
