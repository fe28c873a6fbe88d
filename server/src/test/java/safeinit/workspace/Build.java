package safeinit.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.project.VersionEvidence;
import safeinit.project.VersionEvidenceByPath;
import safeinit.project.classpath.ClassPath;
import safeinit.project.classpath.ClassPaths;
import safeinit.project.classpath.Visibility;
import safeinit.project.discovery.Builds;
import safeinit.source.SourceFile;
import safeinit.symbols.Libraries;

/**
 * What a build says of a {@link Session}'s files.
 *
 * @param folder where its build.sbt is; null if there is no build
 */
record Build(@Nullable Path folder, List<Path> jars) {
  static final Build NONE = new Build(null, List.of());

  /** Writes the build file anew. */
  static Build write(Path folder, String settings, List<Path> jars) {
    try {
      Files.writeString(folder.resolve("build.sbt"), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Build(folder, jars);
  }

  Snapshot snapshot(Map<String, SourceFile> files, Settings settings) {
    if (folder == null) {
      return new Snapshot(files, settings);
    }
    Builds builds = new Builds();
    ClassPath classPath =
        new ClassPath(
            jars, ClassPath.Source.FLAG, Optional.empty(), Optional.empty(), List.of(), 0);
    Visibility visibility = new Visibility(classPath, List.of(), List.of(), false);
    Map<String, VersionEvidence> versions = new HashMap<>();
    Map<String, Visibility> visibilities = new HashMap<>();
    for (String path : files.keySet()) {
      versions.put(
          path,
          builds.versionEvidenceOf(folder.resolve("src/main/scala").resolve(path), List.of()));
      visibilities.put(path, visibility);
    }
    return new Snapshot(
        files,
        settings.withVersionEvidence(new VersionEvidenceByPath(versions)),
        Libraries.NONE,
        new ClassPaths(visibilities));
  }
}
