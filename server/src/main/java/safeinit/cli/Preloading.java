package safeinit.cli;

import java.util.List;
import safeinit.compiled.CompiledClasses;
import safeinit.library.Library;
import safeinit.source.SourceFile;
import safeinit.syntax.Parser;

/**
 * Prepares on a second thread what every check needs, while the first parses the arguments and
 * finds the files. It only fills caches, so nothing waits for it or depends on it.
 */
final class Preloading {
  /** Enough of the language to load the parser and the tree's builders. */
  private static final String SOURCE =
      """
      package a.b
      import c.{d, e}
      /** Text. */
      final class F[G](h: Int = 1) extends I { // Text.
        private val j: K[G] = new L("m").n(o => o + h)
        def p(q: G) = q match { case R(s) => if (s) s"$s" else 0 }
      }
      """;

  private Preloading() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(Preloading::load, "safeinit-preloading");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void load() {
    Parser.parse(new SourceFile("Preloading.scala", SOURCE));
    Library.universal("toString");
    new CompiledClasses(List.of()).file("java.lang", "Object");
  }
}
