package safeinit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Folder;

/** Runs bin/safeinit in a small checkout, whose Maven is a script that copies the real jar. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherIT {
  private record Run(int status, String out, String err) {}

  private final Path root;
  private final Folder checkout;
  private final Path source;
  private final Map<String, String> environment = new HashMap<>();

  LauncherIT(@TempDir Path root) throws IOException {
    this.root = root;
    checkout = new Folder(root.resolve("a checkout"));
    checkout.touch("pom.xml");
    source = checkout.write("server/src/main/distribution/sample/A.scala", "class A");
    Files.createDirectory(checkout.root().resolve("bin"));
    Files.copy(
        Checkout.file("bin/safeinit"), checkout.root().resolve("bin/safeinit"), COPY_ATTRIBUTES);
    Files.createSymbolicLink(root.resolve("linked"), Path.of("a checkout/bin/safeinit"));
    maven("echo noise; echo built >> builds; cp \"$REAL_JAR\" server/target/safeinit.jar");
  }

  @Test
  void buildsOnceForRunsThatStartTogetherAndAgainAfterAChange() throws Exception {
    Path builds = checkout.root().resolve("builds");
    for (Process process : List.of(start("--version"), start("--version"))) {
      assertThat(finish(process).out()).matches("safeinit \\d\\S+\n");
    }
    assertThat(finish(start("--version")).err()).isEmpty();
    assertThat(builds).hasContent("built");

    Files.delete(source);
    assertThat(finish(start("--version")).err()).contains("building");
    assertThat(builds).hasContent("built\nbuilt");
  }

  @Test
  void aFailedBuildIsShownOnStandardError() throws Exception {
    maven("echo broken; exit 1");
    Run run = finish(start("--version"));
    assertThat(run).isEqualTo(new Run(2, "", run.err()));
    assertThat(run.err()).containsSubsequence("broken", "the build failed");
  }

  @Test
  void aLockThatAnEarlierRunLeftDoesNoHarm() throws Exception {
    Process ended = start("--version");
    Run first = finish(ended);
    checkout.write("server/target/safeinit.lock", Long.toString(ended.pid()));

    assertThat(finish(start("--version"))).isEqualTo(new Run(0, first.out(), ""));
  }

  /** The Java of this test, and those in {@code -Djdks=HOME:HOME}, which are otherwise untested. */
  static List<String> javaHomes() {
    List<String> homes = new ArrayList<>(List.of(System.getProperty("java.home")));
    homes.addAll(List.of(System.getProperty("jdks", "").split(File.pathSeparator, -1)));
    homes.remove("");
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void usesAnArchiveOnlyWhereItDoesNoHarm(String home) throws Exception {
    environment.put("JAVA_HOME", home);
    Run expected = new Run(0, finish(start("--version")).out(), "");
    assertThat(startsFromArchive()).isTrue();

    for (String options : List.of("-Xmx16m", "-Xmx40g", "-Xms8m", "-Xshare:off", "-XX:+UseG1GC")) {
      environment.put("SAFEINIT_JAVA_OPTS", options);
      assertThat(finish(start("--version"))).as(options).isEqualTo(expected);
    }

    // Java checks only the header, and crashes on damage like this.
    Path archive = checkout.root().resolve("server/target/safeinit.jsa");
    byte[] bytes = Files.readAllBytes(archive);
    Arrays.fill(bytes, bytes.length / 8, bytes.length, (byte) 1);
    Files.delete(archive);
    Files.write(archive, bytes);
    assertThat(startsFromArchive()).isTrue();
  }

  @Test
  void aWrapperMayStartAnotherJavaEachTime() throws Exception {
    environment.put("JAVA_HOME", root.resolve("wrapper").toString());
    script("wrapper/bin/java", "exec \"$CHOSEN/bin/java\" \"$@\"");
    List<String> homes = javaHomes();
    Collections.reverse(homes);

    for (String home : homes) {
      environment.put("CHOSEN", home);
      Run run = finish(start("--version"));
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  /** If Java rejects the archive that it is given, it does not fall back on its own. */
  private boolean startsFromArchive() throws IOException, InterruptedException {
    environment.put("SAFEINIT_JAVA_OPTS", "-Xlog:class+load -XX:+PrintCommandLineFlags");
    Run run = finish(start("--version"));
    return (run.out() + run.err()).contains("safeinit.jsa")
        && run.out().contains("java.lang.Object source: shared objects");
  }

  @Test
  void readsAccentedPathsUnderThePlainLocale() throws Exception {
    // The shell makes the file, since this JVM's own locale may be unable to name it.
    String script =
        "name=$(printf 'caf\\303\\251 1'); mkdir \"$name\"; echo 'class A { val a = b; val b = a }' > \"$name/A.scala\";"
            + " ./linked check \"$name\"; status=$?; rm -r \"$name\"; exit $status";
    Run run = finish(process(List.of("sh", "-c", script)));
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("café 1/A.scala:1:").doesNotContain("\u001b");
  }

  private void maven(String commands) throws IOException {
    script("tools/mvn", commands);
  }

  private void script(String path, String commands) throws IOException {
    Path script = new Folder(root).write(path, "#!/bin/sh\n" + commands + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, root.resolve("linked").toString());
    return process(command);
  }

  private Process process(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("PATH", root.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().put("REAL_JAR", System.getProperty("safeinit.jar"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
