package safeinit.compiled;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import safeinit.classfile.bytecode.BytecodeStep;
import safeinit.classfile.path.ClassPath;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/** Finds a place to show for a step in a library's bytecode. */
final class LibrarySources {
  private final ClassPath classPath;
  private final Map<String, Optional<SourceFile>> sources = new HashMap<>();
  private final Map<BytecodeStep, Location> places = new HashMap<>();

  LibrarySources(ClassPath classPath) {
    this.classPath = classPath;
  }

  synchronized Location locate(BytecodeStep step) {
    return places.computeIfAbsent(step, this::find);
  }

  private Location find(BytecodeStep step) {
    String cls = step.method().owner();
    Optional<Path> root = classPath.locationOf(cls + ".class");
    String entry = cls.substring(0, cls.lastIndexOf('/') + 1) + step.sourceFile();
    return root.flatMap(
            jar -> sources.computeIfAbsent(jar + "!/" + entry, unused -> readBeside(jar, entry)))
        .flatMap(file -> lineIn(file, step.line()))
        .orElseGet(() -> inClassFile(root.map(Path::toString).orElse(""), step));
  }

  /** A made-up file that has the method's name on the step's line, so that both are shown. */
  private static Location inClassFile(String root, BytecodeStep step) {
    String cls = step.method().owner();
    String before = "\n".repeat(Math.max(0, step.line() - 1));
    String text = before + cls.replace('/', '.') + "." + step.method().sourceName();
    return new Location(
        new SourceFile(root + "!/" + cls + ".class", text),
        new Span(before.length(), text.length()));
  }

  private static Optional<Location> lineIn(SourceFile file, int line) {
    if (line < 1 || line > file.lines().count()) {
      return Optional.empty();
    }
    String text = file.lines().textOf(line - 1);
    int start = file.lines().offsetOf(line - 1, text.length() - text.stripLeading().length());
    return Optional.of(new Location(file, new Span(start, start + text.strip().length())));
  }

  private static Optional<SourceFile> readBeside(Path jar, String entry) {
    String name = String.valueOf(jar.getFileName());
    Path beside = jar.resolveSibling(name.replaceFirst("\\.jar$", "-sources.jar"));
    if (!name.endsWith(".jar") || !Files.isRegularFile(beside)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(beside.toFile())) {
      ZipEntry found = zip.getEntry(entry);
      if (found == null) {
        return Optional.empty();
      }
      try (InputStream in = zip.getInputStream(found)) {
        return Optional.of(
            SourceFile.decode(beside + "!/" + entry, in.readNBytes(SourceFile.MAX_BYTES)));
      }
    } catch (IOException | IllegalArgumentException damage) {
      return Optional.empty(); // Nothing goes unchecked: the step is shown in its class file.
    }
  }
}
