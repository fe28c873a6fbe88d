package safeinit.corpus;

import java.io.IOException;
import java.util.List;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Maven;
import safeinit.source.SourceFile;

/** A row of test-fixtures/corpus/releases.tsv: a released project, and what is known of it. */
record Release(String artifact, List<String> facts) {
  static List<Release> all() throws IOException {
    return Checkout.rows("test-fixtures/corpus/releases.tsv").stream()
        .map(words -> new Release(words.get(0), words.subList(1, words.size())))
        .toList();
  }

  String name() {
    return Maven.nameOf(artifact);
  }

  List<SourceFile> sources() throws IOException, InterruptedException {
    return Maven.sources(artifact);
  }
}
