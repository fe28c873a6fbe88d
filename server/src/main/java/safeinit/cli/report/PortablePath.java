package safeinit.cli.report;

import java.io.File;
import java.nio.file.Path;
import safeinit.source.SourceFile;

/** Names a file so that the name holds in another checkout, however the user spelled its path. */
final class PortablePath {
  static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();

  private PortablePath() {}

  /** The way from an absolute folder to the file, with forward slashes. */
  static String from(Path folder, SourceFile file) {
    Path absolute = absolute(file);
    // On Windows no relative path leads to another drive.
    Path way = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
    return way.toString().replace(File.separatorChar, '/');
  }

  static Path absolute(SourceFile file) {
    return WORKING_FOLDER.resolve(file.path()).normalize();
  }
}
