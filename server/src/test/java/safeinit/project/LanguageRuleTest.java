package safeinit.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.ScalaCompiler;

/**
 * Runs the program for each rule in test-fixtures/language-rules with the real compilers. A program
 * that a version rejects shows that the version lacks the rule.
 */
@Tag("peer")
class LanguageRuleTest {
  private static final Path PROBES = Checkout.file("test-fixtures/language-rules");

  @ParameterizedTest
  @ValueSource(strings = {"2.12.20", "2.13.16", "3.3.6", "3.6.4"})
  void eachRuleHoldsWhereItSays(String release, @TempDir Path classes) throws Exception {
    ScalaVersion version = ScalaVersion.parse(release).orElseThrow();
    Set<LanguageRule> rules = EnumSet.allOf(LanguageRule.class);
    if (version.isScala2()) {
      rules.remove(LanguageRule.GIVEN_FINDS_ITSELF);
    }

    try (ScalaCompiler compiler = new ScalaCompiler(release)) {
      for (LanguageRule rule : rules) {
        Path out = Files.createDirectory(classes.resolve(rule.name()));
        boolean holds = compiles(compiler, rule, out) && run(compiler.library(), rule, out);

        assertThat(rule.holdsIn(version)).as("%s in Scala %s", rule, release).isEqualTo(holds);
      }
    }
  }

  private static boolean compiles(ScalaCompiler compiler, LanguageRule rule, Path out)
      throws ReflectiveOperationException {
    Path probe = PROBES.resolve(rule + ".scala");
    assertThat(probe).exists();
    return compiler.compiles(List.of(PROBES.resolve("Threads.scala"), probe), out);
  }

  private static boolean run(ClassLoader library, LanguageRule rule, Path classes)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader probe = new URLClassLoader(new URL[] {classes.toUri().toURL()}, library)) {
      return (Boolean) probe.loadClass("probes." + rule).getMethod("holds").invoke(null);
    }
  }
}
