package safeinit.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import safeinit.fixtures.Maven;

/** A release of the Scala compiler, with the flags that turn on its initialization checks. */
record Peer(String version, List<String> flags) {
  static final Peer LATEST =
      new Peer("3.9.0", List.of("-Wsafe-init", "-Ysafe-init-global", "-Ystop-after:initChecker"));

  static final String MAIN = "dotty.tools.dotc.Main";

  /** The compiler's jars, fetched on first use. */
  String classPath() throws IOException, InterruptedException {
    return Maven.classPath("org.scala-lang:scala3-compiler_3:" + version);
  }

  /** One cold run of the compiler. */
  ProcessBuilder coldJvm(List<String> arguments) throws IOException, InterruptedException {
    return jvm(MAIN, arguments);
  }

  /** A JVM with the compiler on its class path. */
  ProcessBuilder jvm(String mainClass, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xss64m", "-Xms1g", "-Xmx3g", "-XX:+UseSerialGC", "-cp"));
    command.add(classPath() + File.pathSeparator + ownClasses());
    command.add(mainClass);
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /** The compiler's arguments for checking these files against these jars. */
  List<String> arguments(List<Path> files, String jars, List<String> moreFlags)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(moreFlags);
    arguments.addAll(List.of("-color:never", "-classpath"));
    // The compiler's own standard library must hide the older one that a release asks for.
    arguments.add(classPath() + File.pathSeparator + jars);
    files.forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  static Path ownClasses() {
    String url = Peer.class.getProtectionDomain().getCodeSource().getLocation().toString();
    return Path.of(java.net.URI.create(url));
  }
}
