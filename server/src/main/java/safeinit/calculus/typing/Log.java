package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;

/** What typing finds out. Inference reads a body quietly, so that each place is logged once. */
final class Log {
  final List<Finding> errors = new ArrayList<>();
  final List<Substitution> substitutions = new ArrayList<>();
  final Map<Span, StaticType> types = new HashMap<>();

  /** By the span of the name, where it is defined and wherever it is used. */
  final Map<Span, Declaration> declarations = new HashMap<>();

  final Map<Span, ClassSymbol> classNames = new HashMap<>();

  /** What else could stand in the place of a name. */
  final Map<Span, Supplier<List<Suggestion>>> alternatives = new HashMap<>();

  /** The applications that hide a call of {@code apply} on a member's result, with its name. */
  final Map<Span, String> hiddenApplies = new HashMap<>();

  /**
   * The type of each {@code Array(…)}, by its start: in the core, it spans what is applied to it.
   */
  final Map<Integer, StaticType> arrays = new HashMap<>();

  /** The uses of {@code new Array}, whose argument is a length and not an element. */
  final Set<Span> sizedArrays = new HashSet<>();

  private final SourceFile file;
  private int quiet;

  Log(SourceFile file) {
    this.file = file;
  }

  boolean isQuiet() {
    return quiet > 0;
  }

  <T> T quietly(Supplier<T> work) {
    quiet++;
    T result = work.get();
    quiet--;
    return result;
  }

  <K, V> void put(Map<K, V> facts, @Nullable K place, V fact) {
    if (!isQuiet() && place != null) {
      facts.put(place, fact);
    }
  }

  /** Gives the type of the wrong expression. */
  StaticType error(Span span, String problem, String advice) {
    if (!isQuiet()) {
      Location location = new Location(file, span);
      errors.add(
          new Finding(
              Rule.TYPE_ERROR, Severity.ERROR, problem, advice, location, List.of(), List.of()));
    }
    return StaticType.Basic.UNKNOWN;
  }

  StaticType error(Span span, String problem) {
    return error(span, problem, "");
  }

  /** {@code forms} is a plural. */
  StaticType foreign(Span span, String forms) {
    return error(span, "The `.sinit` language has no " + forms + ".");
  }
}
