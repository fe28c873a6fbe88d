package safeinit.grammar;

import java.util.ArrayList;
import java.util.List;

/** What reading a file finds beside its phrases. */
public final class Notes {
  /** Text that could not be read. */
  public record Fault(int start, int end, String message) {}

  /** A line comment that speaks to a tool. */
  public record Directive(int start, int end) {}

  private final List<Fault> faults = new ArrayList<>();
  private final List<Directive> directives = new ArrayList<>();

  private boolean entangled;

  Notes() {}

  public List<Fault> faults() {
    return faults;
  }

  public List<Directive> directives() {
    return directives;
  }

  /** See {@link Layout#entangled}. */
  boolean isEntangled() {
    return entangled;
  }

  void entangle() {
    entangled = true;
  }

  /** The limit counts what lies around a statement too, so to come near it entangles. */
  void nest(int depth, int offset) {
    TooDeepException.check(depth, offset);
    entangled |= depth > TooDeepException.LIMIT / 2;
  }

  /** Drops the latest notes, for text that will be scanned again. */
  void forgetFrom(int offset) {
    while (!faults.isEmpty() && faults.get(faults.size() - 1).start() >= offset) {
      faults.remove(faults.size() - 1);
    }
    while (!directives.isEmpty() && directives.get(directives.size() - 1).start() >= offset) {
      directives.remove(directives.size() - 1);
    }
  }

  void report(Lexeme token, String message) {
    report(token.start, token.end, message);
    token.reported = true;
  }

  void report(int start, int end, String message) {
    faults.add(new Fault(start, end, message));
  }
}
