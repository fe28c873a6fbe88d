package safeinit.ide.order;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import safeinit.finding.Finding;
import safeinit.ide.order.ObjectGraph.Edge;
import safeinit.ide.order.ObjectGraph.Node;
import safeinit.source.Location;

/**
 * Graphs and timelines as JSON. The command line and the protocol differ only in how they write a
 * place.
 */
public record OrderJson(Function<Location, JsonElement> places) {
  public JsonObject of(ObjectGraph graph) {
    JsonObject json = new JsonObject();
    json.add("order", names(graph.nodes()));
    json.add("edges", array(graph.edges(), this::edge));
    json.add("cycles", array(graph.cycles(), OrderJson::names));
    json.add("objects", array(graph.nodes(), this::node));
    json.add("findings", array(graph.findings(), this::finding));
    return json;
  }

  public JsonObject of(Timeline timeline) {
    JsonObject json = named(timeline.name(), timeline.label(), timeline.location());
    json.addProperty("kind", timeline.kind());
    json.addProperty("remark", timeline.remark());
    json.add("steps", array(timeline.events(), this::event));
    json.add("findings", array(timeline.findings(), this::finding));
    json.add(
        "heirs",
        array(timeline.heirs(), heir -> named(heir.name(), heir.label(), heir.location())));
    return json;
  }

  public JsonObject of(Surroundings part) {
    JsonObject json = new JsonObject();
    json.add("objects", array(part.objects(), this::neighbour));
    json.add("edges", array(part.edges(), this::placedEdge));
    json.addProperty("total", part.total());
    json.add("findings", array(part.findings(), this::finding));
    return json;
  }

  private JsonObject neighbour(Surroundings.Neighbour neighbour) {
    JsonObject json = node(neighbour.node());
    json.addProperty("exactName", neighbour.node().exactName());
    json.addProperty("inCycle", neighbour.inCycle());
    json.addProperty("hidden", neighbour.hidden());
    return json;
  }

  private JsonObject placedEdge(Edge edge) {
    JsonObject json = edge(edge);
    json.add("location", places.apply(edge.location()));
    json.addProperty("inCycle", edge.inCycle());
    return json;
  }

  private JsonObject node(Node node) {
    JsonObject json = named(node.name(), node.label(), node.location());
    json.addProperty("incomplete", node.incomplete());
    return json;
  }

  private JsonObject edge(Edge edge) {
    JsonObject json = new JsonObject();
    json.addProperty("from", edge.from().name());
    json.addProperty("to", edge.to().name());
    return json;
  }

  private JsonObject event(Timeline.Event event) {
    JsonObject json = new JsonObject();
    json.addProperty("number", event.number());
    json.addProperty("depth", event.depth());
    json.addProperty("kind", event.kind().name().toLowerCase(Locale.ROOT));
    json.addProperty("owner", event.owner());
    json.addProperty("action", event.action());
    json.addProperty("code", event.code());
    json.add("location", places.apply(event.location()));
    json.add("findings", array(event.marks(), this::mark));
    json.add("starts", array(event.starts(), this::start));
    return json;
  }

  private JsonObject mark(Timeline.Mark mark) {
    JsonObject json = finding(mark.finding(), mark.offence());
    mark.assignedAt().ifPresent(number -> json.addProperty("assignedAt", number));
    return json;
  }

  private JsonObject start(Timeline.Start start) {
    JsonObject json = named(start.name(), start.label(), start.location());
    json.addProperty("inCycle", start.inCycle());
    return json;
  }

  private JsonObject finding(Finding finding) {
    return finding(finding, finding.location());
  }

  private JsonObject finding(Finding finding, Location location) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", finding.rule().id());
    json.addProperty("severity", finding.severity().id());
    json.addProperty("message", finding.problem());
    json.add("location", places.apply(location));
    return json;
  }

  private JsonObject named(String name, String label, Location location) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("label", label);
    json.add("location", places.apply(location));
    return json;
  }

  private static JsonArray names(List<Node> nodes) {
    return array(nodes, node -> new JsonPrimitive(node.name()));
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> encoding) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(encoding.apply(item)));
    return array;
  }
}
