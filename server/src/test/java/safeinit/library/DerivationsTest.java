package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Jvm;
import safeinit.fixtures.Maven;
import safeinit.library.DerivationProbes.Program;

/**
 * Runs programs that use the table's macros with the released libraries, and holds safeinit's
 * warnings against what happens. All the programs for one version of Scala are compiled together.
 */
class DerivationsTest {
  @Test
  void everyMacroLineHasAProgram() throws IOException {
    String programs =
        DerivationProbes.resource("derivations.txt")
            + DerivationProbes.resource("derivers-2.scala.txt");
    Map<Macro, List<String>> methods = new HashMap<>();
    LibraryTable.load()
        .macros
        .byMethod
        .forEach(
            (method, lines) ->
                lines.forEach(
                    line ->
                        methods.computeIfAbsent(line, unused -> new ArrayList<>()).add(method)));
    // The compiler finds the implicit macros of an `auto` import, so no program names them.
    methods
        .keySet()
        .removeIf(
            line ->
                line.owners().stream()
                    .anyMatch(owner -> owner.endsWith(".auto") && programs.contains(owner)));
    assertThat(methods.values())
        .isNotEmpty()
        .allMatch(
            names ->
                names.stream()
                    .anyMatch(
                        name -> Pattern.compile("\\b" + name + "\\b").matcher(programs).find()));
  }

  @Tag("peer")
  @ParameterizedTest
  @ValueSource(strings = {"2.13.16", "3.7.4"})
  void warnsExactlyOfTheProgramsThatFail(String version) throws IOException, InterruptedException {
    DerivationProbes probes = new DerivationProbes(version);
    Map<String, String> files = new TreeMap<>();
    files.put("Shared", DerivationProbes.resource("derivations.scala.txt"));
    files.put(
        "Derivers", DerivationProbes.resource("derivers-" + version.charAt(0) + ".scala.txt"));
    probes.programs.forEach(program -> files.put(program.name(), program.text()));
    Path folder =
        Checkout.file("server/target/probes/derivations-" + Objects.hash(files, probes.artifacts));
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey() + ".scala"), file.getValue());
    }
    String jars = classPath(version, probes.artifacts);
    List<String> outcomes =
        run(new ProbeRun(version, File.pathSeparator + jars), folder, files.keySet(), probes);
    assertThat(outcomes).isNotEmpty().filteredOn(line -> !line.startsWith("faulty ")).isEmpty();

    Set<String> withJars = warnedOf(folder, "--scala", version, "--classpath", jars);
    Set<String> without = warnedOf(folder, "--scala", version, "--no-classpath");
    List<String> differences = new ArrayList<>();
    for (Program program : probes.programs) {
      boolean faulty = outcomes.contains("faulty " + program.name());
      String what =
          (faulty ? "missed " : "false warning ") + program.name() + ": " + program.code();
      if (withJars.contains(program.name()) != faulty) {
        differences.add("with jars, " + what);
      }
      if (without.contains(program.name()) != faulty && !(faulty && program.needsJars())) {
        differences.add("without jars, " + what);
      }
    }
    assertThat(String.join("\n", differences)).as("in %s", folder).isEmpty();
  }

  /** Where two libraries need one jar, the release that the first needs is used. */
  private static String classPath(String version, List<String> artifacts)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(artifacts);
    all.add(
        0,
        "org.scala-lang:"
            + (version.startsWith("2") ? "scala-library:" : "scala3-library_3:")
            + version);
    Maven.resolve(all);
    Map<Path, String> byArtifact = new LinkedHashMap<>();
    for (String artifact : all) {
      Maven.jars(artifact)
          .forEach(jar -> byArtifact.putIfAbsent(jar.getParent().getParent(), jar.toString()));
    }
    return String.join(File.pathSeparator, byArtifact.values());
  }

  /** What the run prints. It is kept for as long as the programs stay the same. */
  private static List<String> run(
      ProbeRun scala, Path folder, Set<String> files, DerivationProbes probes)
      throws IOException, InterruptedException {
    Path outcomes = folder.resolve("outcomes");
    if (!Files.exists(outcomes)) {
      List<String> compile = new ArrayList<>(List.of(scala.compileCommand()));
      compile.remove("Probes.scala");
      if (scala.version().startsWith("2")) {
        compile.add("-Xcheckinit"); // It shows a val that takes itself as an instance.
      }
      files.forEach(file -> compile.add(file + ".scala"));
      List<String> start = new ArrayList<>(List.of("Main"));
      probes.programs.forEach(program -> start.add(program.name()));
      for (List<String> command : List.of(compile, start)) {
        int status = scala.java(folder, command.toArray(String[]::new));
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
      }
      Files.move(folder.resolve("log"), outcomes);
    }
    return Files.readAllLines(outcomes);
  }

  /** The names of the programs in which the command line finds something to warn of. */
  private static Set<String> warnedOf(Path folder, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("safeinit.cli.Main", "check", "--format", "json"));
    command.addAll(List.of(options));
    command.add(folder.toString());
    Path report = folder.resolve("report.json");
    Process check =
        Jvm.with(command.toArray(String[]::new))
            .redirectOutput(report.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(check.waitFor()).isEqualTo(1);
    Set<String> names = new HashSet<>();
    for (JsonElement each :
        JsonParser.parseString(Files.readString(report))
            .getAsJsonObject()
            .getAsJsonArray("findings")) {
      JsonObject finding = each.getAsJsonObject();
      assertThat(finding.get("rule").getAsString())
          .as("%s", finding)
          .isNotIn("incomplete", "syntax");
      if (finding.get("severity").getAsString().equals("warning")) {
        Path file = Path.of(finding.getAsJsonObject("location").get("file").getAsString());
        names.add(file.getFileName().toString().replace(".scala", ""));
      }
    }
    return names;
  }
}
