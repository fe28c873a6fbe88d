package safeinit.benchmark;

import java.util.Comparator;
import java.util.List;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Name;

/**
 * One slip that a programmer might make in a file.
 *
 * @param name the member that it changes
 * @param replaced the text that gives way to {@code replacement}
 */
record Mutation(Kind kind, Name name, Span replaced, String replacement) {
  enum Kind {
    MOVE_VAL("A val moved below a use"),
    DROP_LAZY("`lazy` dropped"),
    DEF_TO_VAL("An overriding `def` made a `val`");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /** The file with all these mutations, which must not overlap. */
  static SourceFile apply(List<Mutation> mutations, SourceFile file) {
    StringBuilder text = new StringBuilder(file.text());
    mutations.stream()
        .sorted(Comparator.comparingInt(mutation -> -mutation.replaced.start()))
        .forEach(
            each -> text.replace(each.replaced.start(), each.replaced.end(), each.replacement));
    return new SourceFile(file.path(), text.toString());
  }
}
