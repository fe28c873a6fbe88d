package safeinit.cli.order;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import safeinit.ide.order.ObjectGraph;
import safeinit.ide.order.OrderJson;
import safeinit.ide.order.Timeline;
import safeinit.source.Location;

/** The ways to show a graph of objects or a timeline. */
public enum OrderFormat {
  TEXT,
  JSON,
  DOT,
  MERMAID;

  private static final int VERSION = 1;
  private static final OrderJson ENCODER = new OrderJson(OrderFormat::place);

  public String show(ObjectGraph graph, boolean colour) {
    return switch (this) {
      case TEXT -> new OrderText(colour).of(graph);
      case JSON -> document(ENCODER.of(graph));
      case DOT -> Dot.of(Diagram.of(graph));
      case MERMAID -> Mermaid.of(Diagram.of(graph));
    };
  }

  public String show(Timeline timeline, boolean colour) {
    return switch (this) {
      case TEXT -> new OrderText(colour).of(timeline);
      case JSON -> document(ENCODER.of(timeline));
      case DOT -> Dot.of(Diagram.of(timeline));
      case MERMAID -> Mermaid.of(Diagram.of(timeline));
    };
  }

  private static String document(JsonObject content) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.asMap().putAll(content.asMap());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  private static JsonElement place(Location location) {
    JsonObject json = new JsonObject();
    json.addProperty("file", location.file().path());
    json.addProperty("line", location.start().line() + 1);
    json.addProperty("column", location.start().column() + 1);
    json.addProperty("endLine", location.end().line() + 1);
    json.addProperty("endColumn", location.end().column() + 1);
    return json;
  }
}
