package safeinit.syntax;

import java.util.Optional;
import safeinit.grammar.Layout;
import safeinit.source.SourceFile;

/** A file's tree, with what it takes to read only a part of the file after an edit. */
public record Parsed(SyntaxTree tree, Layout layout) {
  /** Gives the tree that {@link Parser#parse} would. */
  public Parsed after(SourceFile edited) {
    return patchedFor(edited).orElseGet(() -> Parser.read(edited));
  }

  /** Nothing if the whole file must be read again. */
  Optional<Parsed> patchedFor(SourceFile edited) {
    return layout.entangled() || edited.refusal().isPresent()
        ? Optional.empty()
        : Patch.between(this, edited).apply();
  }
}
