package safeinit.lsp;

import java.util.OptionalInt;
import safeinit.source.SourceFile;

/**
 * One state of a file, in the editor or on disk.
 *
 * @param version the editor's number for this text, if the document is open
 */
record Document(DocumentUri uri, SourceFile source, OptionalInt version) {
  boolean isOpen() {
    return version.isPresent();
  }

  /** Its name in snapshots and findings. */
  String path() {
    return source.path();
  }
}
