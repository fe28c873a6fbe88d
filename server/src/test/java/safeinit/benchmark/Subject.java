package safeinit.benchmark;

import java.io.IOException;
import java.util.List;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.Maven;

/** A row of test-fixtures/corpus/peer.tsv: a release that the peer compiles, with these flags. */
record Subject(String artifact, List<String> flags) {
  static List<Subject> all() throws IOException {
    return Checkout.rows("test-fixtures/corpus/peer.tsv").stream()
        .map(words -> new Subject(words.get(0), words.subList(1, words.size())))
        .filter(subject -> Fixture.isPicked(subject.name()))
        .toList();
  }

  String name() {
    return Maven.nameOf(artifact);
  }
}
