package safeinit.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import safeinit.fixtures.Maven;

/** A released project that both safeinit and the peer check. */
record Workload(String artifact, Peer peer, List<String> flags) {
  static final Workload SCALACHECK =
      new Workload("org.scalacheck:scalacheck_3:1.18.1", Peer.LATEST, List.of("-source:3.3"));

  /** Only its own release compiles it. */
  static final Workload COMPILER =
      new Workload(
          "org.scala-lang:scala3-compiler_3:3.7.4",
          new Peer("3.7.4", List.of("-Wsafe-init", "-Ystop-after:initChecker")),
          List.of("-Yexplicit-nulls", "-language:implicitConversions"));

  String name() {
    return Maven.nameOf(artifact);
  }

  Path folder() throws IOException {
    return Processes.folder(name());
  }

  List<Path> unpack() throws IOException, InterruptedException {
    return Processes.unpack(artifact, folder(), text -> text);
  }

  /** The released jar supplies what the sources jar has only as Java, and the files not given. */
  List<String> peerArguments(List<Path> files) throws IOException, InterruptedException {
    List<String> more = new ArrayList<>(flags);
    more.addAll(List.of("-d", Processes.folder("classes").toString()));
    return peer.arguments(files, Maven.classPath(artifact), more);
  }
}
