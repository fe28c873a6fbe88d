package safeinit.cli.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.source.LineColumn;
import safeinit.source.Location;

/** Findings for a program. Lines and columns count from 1, and ends are exclusive. */
final class JsonFormat {
  private static final int VERSION = 1;

  private final Writer out;
  private final JsonWriter json;

  JsonFormat(Writer out) {
    this.out = out;
    this.json = new JsonWriter(out);
    json.setIndent("  ");
  }

  void write(Report report) throws IOException {
    json.beginObject().name("version").value(VERSION);
    json.name("files").value(report.files()).name("lines").value(report.lines());
    json.name("findings").beginArray();
    for (Finding finding : report.findings()) {
      finding(finding);
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private void finding(Finding finding) throws IOException {
    json.beginObject().name("rule").value(finding.rule().id());
    json.name("severity").value(finding.severity().id());
    json.name("message").value(finding.message());
    json.name("location").beginObject();
    place(finding.location());
    json.endObject();
    notes("trace", finding.trace());
    notes("related", finding.related());
    json.endObject();
  }

  private void notes(String name, List<Note> notes) throws IOException {
    json.name(name).beginArray();
    for (Note note : notes) {
      json.beginObject();
      place(note.location());
      json.name("note").value(note.text()).endObject();
    }
    json.endArray();
  }

  private void place(Location place) throws IOException {
    LineColumn start = place.start();
    LineColumn end = place.end();
    json.name("file").value(place.file().path());
    json.name("line").value(start.line() + 1L).name("column").value(start.column() + 1L);
    json.name("endLine").value(end.line() + 1L).name("endColumn").value(end.column() + 1L);
  }
}
