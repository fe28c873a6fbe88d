package safeinit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The run from which a launcher makes its class-data archive: Java archives the classes that this
 * loads. Checking a sample loads those of the JDK and of our libraries. No sample reaches all of
 * our own, so they are loaded by name.
 */
public final class Rehearsal {
  private static final String CLASS_FILE = ".class";

  /** A check needs none of these. An AOT cache loads all its classes at every start. */
  private static final List<String> OTHER_COMMANDS =
      List.of("safeinit/calculus/", "safeinit/ide/", "safeinit/lsp/");

  private Rehearsal() {}

  /** Takes the sample's folder. The class path must be the jar alone. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ClassNotFoundException {
    String sample = args[0];
    String jar = System.getProperty("java.class.path");
    Console silent =
        new Console(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), true, false);
    Main.run(silent, "check", "--notes", sample);
    Main.run(silent, "check", "--format", "json", "--classpath", jar, sample);
    loadOwnClasses(jar);
  }

  private static void loadOwnClasses(String jar) throws IOException, ClassNotFoundException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String file = entry.getName();
        if (file.endsWith(CLASS_FILE)
            && file.startsWith("safeinit/")
            && OTHER_COMMANDS.stream().noneMatch(file::startsWith)) {
          String name = file.substring(0, file.length() - CLASS_FILE.length()).replace('/', '.');
          Class.forName(name, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }
}
