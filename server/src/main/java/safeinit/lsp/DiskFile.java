package safeinit.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import safeinit.source.SourceFile;

/**
 * A source file as it was when last read.
 *
 * @param real its path without symbolic links
 */
record DiskFile(Document document, Path real, Stamp stamp) {
  /** What tells, without reading a file, that it is unchanged. */
  record Stamp(FileTime modified, long size, @Nullable Object identity) {
    static Stamp of(Path file) throws IOException {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
    }
  }

  static DiskFile read(DocumentUri uri, Path file) throws IOException {
    // The stamp is taken first, so that a write during the read makes it out of date.
    Stamp stamp = Stamp.of(file);
    Document document = new Document(uri, SourceFile.read(uri.key(), file), OptionalInt.empty());
    return new DiskFile(document, file.toRealPath(), stamp);
  }
}
