package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Maven;

/**
 * The release of Scala that a reported fault names, with all its warnings about initialization
 * turned on. What it prints is kept on disk, so only new or changed programs are compiled.
 */
record OwnCompiler(String version) {
  /** Compiles the programs whose output is not kept yet: in one JVM, unless a job does not end. */
  void compile(List<ReportedFault> faults) throws IOException, InterruptedException {
    for (List<String> jobs = jobsLeft(faults); !jobs.isEmpty(); jobs = jobsLeft(faults)) {
      run(jobs);
    }
  }

  /** All that the compiler printed for this program. */
  String outputOf(ReportedFault fault) throws IOException {
    StringBuilder output = new StringBuilder();
    for (List<String> flags : flagsOfEachRun()) {
      output.append(Files.readString(outputFile(fault, flags)));
    }
    return output.toString();
  }

  String artifact() {
    return "org.scala-lang:" + (isScala3() ? "scala3-compiler_3:" : "scala-compiler:") + version;
  }

  /**
   * Scala 3's two checkers run apart, so that one which crashes or does not end hides nothing of
   * the other. From 2.13 on, {@code -Xlint} warns of an implicit that resolves to itself.
   */
  private List<List<String>> flagsOfEachRun() {
    if (isScala3()) {
      return List.of(
          List.of("-Wsafe-init", "-color:never"), List.of("-Ysafe-init-global", "-color:never"));
    }
    return List.of(
        version.startsWith("2.12") ? List.of("-Xlint", "-Ywarn-self-implicit") : List.of("-Xlint"));
  }

  private List<String> jobsLeft(List<ReportedFault> faults)
      throws IOException, InterruptedException {
    List<String> jobs = new ArrayList<>();
    for (ReportedFault fault : faults) {
      for (List<String> flags : flagsOfEachRun()) {
        Path output = outputFile(fault, flags);
        if (!Files.exists(output)) {
          jobs.add(output + "\t" + String.join("\t", arguments(fault, flags)));
        }
      }
    }
    return jobs;
  }

  private void run(List<String> jobs) throws IOException, InterruptedException {
    Path list = Files.write(folder().resolve("jobs"), jobs);
    Path log = folder().resolve("compiler.log");
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath() + File.pathSeparator + Peer.ownClasses(),
                CompilerBatch.class.getName(),
                isScala3() ? Peer.MAIN : "scala.tools.nsc.Main",
                list.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertThat(status).as("see %s", log).isZero();
  }

  private Path outputFile(ReportedFault fault, List<String> flags) throws IOException {
    String question = flags + "\n" + fault.file().text();
    return folder()
        .resolve(
            fault.file().path() + "-" + UUID.nameUUIDFromBytes(question.getBytes(UTF_8)) + ".txt");
  }

  /** Scala 2's macros need scala-reflect, which their libraries expect the compiler to bring. */
  private List<String> arguments(ReportedFault fault, List<String> flags)
      throws IOException, InterruptedException {
    List<String> jars = new ArrayList<>(isScala3() ? List.of() : List.of(classPath()));
    fault.jars().forEach(jar -> jars.add(jar.toString()));
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(List.of("-classpath", String.join(File.pathSeparator, jars)));
    arguments.addAll(
        List.of("-d", Files.createDirectories(folder().resolve("classes")).toString()));
    arguments.add(fault.path().toString());
    return arguments;
  }

  private String classPath() throws IOException, InterruptedException {
    return Maven.classPath(artifact());
  }

  private boolean isScala3() {
    return version.startsWith("3");
  }

  private Path folder() throws IOException {
    return Files.createDirectories(Checkout.file("server/target/verdicts/reported-" + version));
  }
}
