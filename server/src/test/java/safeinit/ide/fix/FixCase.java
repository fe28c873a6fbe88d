package safeinit.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Marker;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** A fixture under test-fixtures/fixes, and the fixes that are offered on its lines. */
record FixCase(Fixture fixture, List<FixCase.Offered> offered) {

  /** {@code results} are the files that the fix changes, as they are after it. */
  record Offered(String place, String title, List<SourceFile> results, List<SourceFile> program) {}

  static List<FixCase> all() throws IOException {
    return Fixture.under("fixes").stream().map(FixCase::of).toList();
  }

  static FixCase of(Fixture fixture) {
    boolean strict =
        fixture.markers("fix").stream().anyMatch(it -> it.qualifier().equals("strict"));
    return new FixCase(
        fixture,
        FreshCheck.ask(
            fixture.files(),
            Settings.DEFAULT.withStrict(strict),
            analysis -> offers(fixture, analysis)));
  }

  /** Where the text after each fix is recorded. */
  Path record() {
    return Checkout.file("test-fixtures/fixes/" + fixture.name() + ".fixed");
  }

  private static List<Offered> offers(Fixture fixture, Analysis analysis) {
    Snapshot snapshot = analysis.snapshot();
    List<String> before = describe(analysis);
    List<Offered> offered = new ArrayList<>();
    for (SourceFile file : snapshot.files().values()) {
      for (Fixes.Offer offer :
          new Fixes().in(analysis, file.path(), new Span(0, file.text().length()))) {
        Map<String, SourceFile> after = new TreeMap<>();
        fixture.files().forEach(own -> after.put(own.path(), own));
        after.putAll(offer.fix().applyTo(snapshot).files());
        offered.add(
            new Offered(
                Marker.placeOf(offer.finding().location()),
                offer.fix().title(),
                offer.fix().paths().stream().sorted().map(after::get).toList(),
                List.copyOf(after.values())));
      }
    }
    assertThat(describe(analysis)).as("findings after the trials").isEqualTo(before);
    return offered;
  }

  private static List<String> describe(Analysis analysis) {
    return FreshCheck.findings(analysis).stream().map(it -> it.location() + it.message()).toList();
  }
}
