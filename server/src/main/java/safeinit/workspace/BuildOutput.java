package safeinit.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Recognizes the folders that tools fill. Packages are named {@code target}, {@code build} and
 * {@code out} too, so those count only beside the files of a tool that writes them.
 */
final class BuildOutput {
  private static final Set<String> TOOL_FOLDERS =
      Set.of(
          ".ammonite",
          ".bloop",
          ".bsp",
          ".git",
          ".gradle",
          ".hg",
          ".history",
          ".idea",
          ".metals",
          ".scala-build",
          ".svn",
          "node_modules");

  private BuildOutput() {}

  static boolean is(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return switch (name) {
      case "target" ->
          isBeside(
                  folder,
                  "build.sbt",
                  "pom.xml",
                  "build.properties",
                  "plugins.sbt",
                  "src/main",
                  "src/test")
              || Files.isDirectory(folder.resolve("streams/_global"));
      case "build" ->
          isBeside(
                  folder,
                  "build.gradle",
                  "build.gradle.kts",
                  "settings.gradle",
                  "settings.gradle.kts",
                  "build.xml",
                  "src/main")
              && !Files.isDirectory(folder.resolve("src"));
      case "out" ->
          isBeside(
              folder, "build.mill", "build.mill.scala", "build.mill.yaml", "build.sc", ".idea");
      default ->
          TOOL_FOLDERS.contains(name)
              || (name.startsWith("bazel-") && Files.isSymbolicLink(folder));
    };
  }

  private static boolean isBeside(Path folder, String... siblings) {
    for (String sibling : siblings) {
      if (Files.exists(folder.resolveSibling(sibling))) {
        return true;
      }
    }
    return false;
  }
}
