package safeinit.cli.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import safeinit.finding.Explanation;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.finding.Rule;
import safeinit.source.LineColumn;
import safeinit.source.Location;
import safeinit.source.SourceFile;

/** Findings as a SARIF 2.1.0 log, with each trace as a code flow. */
final class SarifFormat {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Writer out;
  private final JsonWriter json;
  private final Map<Fingerprint, Integer> occurrences = new HashMap<>();

  SarifFormat(Writer out) {
    this.out = out;
    this.json = new JsonWriter(out);
    json.setIndent("  ");
  }

  void write(Report report) throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("newlineSequences").beginArray().value("\r\n").value("\n").value("\r").endArray();
    json.name("results").beginArray();
    for (Finding finding : report.findings()) {
      result(finding);
    }
    json.endArray().endObject().endArray().endObject();
    out.write('\n');
  }

  private void tool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value(Product.NAME).name("version").value(Product.version());
    json.name("rules").beginArray();
    for (Rule rule : Rule.values()) {
      Explanation explanation = Explanation.of(rule);
      json.beginObject().name("id").value(rule.id());
      json.name("shortDescription")
          .beginObject()
          .name("text")
          .value(explanation.summary())
          .endObject();
      json.name("help").beginObject().name("text").value(explanation.summary());
      json.name("markdown").value(explanation.markdown()).endObject();
      json.name("defaultConfiguration").beginObject();
      json.name("level").value(Summary.word(rule.usualSeverity())).endObject();
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void result(Finding finding) throws IOException {
    json.beginObject().name("ruleId").value(finding.rule().id());
    json.name("level").value(Summary.word(finding.severity()));
    message(finding.message());
    json.name("locations").beginArray().beginObject();
    physicalLocation(finding.location());
    json.endObject().endArray();

    Fingerprint fingerprint = Fingerprint.of(finding, PortablePath.WORKING_FOLDER);
    int occurrence = occurrences.merge(fingerprint, 1, Integer::sum);
    json.name("partialFingerprints").beginObject();
    json.name("safeinit/v1").value(fingerprint.digest() + ":" + occurrence).endObject();

    if (!finding.trace().isEmpty()) {
      codeFlow(finding.trace());
    }
    json.name("relatedLocations").beginArray();
    int id = 0;
    for (Note note : finding.related()) {
      // The schema wants these distinct, which the id ensures.
      json.beginObject().name("id").value(++id);
      note(note);
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void codeFlow(List<Note> trace) throws IOException {
    json.name("codeFlows").beginArray().beginObject();
    json.name("threadFlows").beginArray().beginObject().name("locations").beginArray();
    for (Note step : trace) {
      json.beginObject().name("location").beginObject();
      note(step);
      json.endObject().endObject();
    }
    json.endArray().endObject().endArray();
    json.endObject().endArray();
  }

  private void note(Note note) throws IOException {
    physicalLocation(note.location());
    message(note.text());
  }

  private void physicalLocation(Location place) throws IOException {
    LineColumn start = place.start();
    LineColumn end = place.end();
    json.name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri(place.file())).endObject();
    json.name("region").beginObject();
    json.name("startLine").value(start.line() + 1L).name("startColumn").value(start.column() + 1L);
    json.name("endLine").value(end.line() + 1L).name("endColumn").value(end.column() + 1L);
    json.endObject().endObject();
  }

  /** In a message, brackets would make a link and braces a placeholder. */
  private void message(String text) throws IOException {
    String escaped = text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    json.name("message").beginObject().name("text").value(escaped).endObject();
  }

  /** Relative to the working folder if the file lies in it, as code-scanning services expect. */
  private static String uri(SourceFile file) {
    Path absolute = PortablePath.absolute(file);
    String relative =
        PortablePath.WORKING_FOLDER.toUri().relativize(absolute.toUri()).toASCIIString();
    // In a relative reference, a colon could be taken for the end of a scheme.
    return absolute.startsWith(PortablePath.WORKING_FOLDER)
        ? relative.replace(":", "%3A")
        : relative;
  }
}
