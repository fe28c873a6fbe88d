package safeinit.cli.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.finding.Severity;
import safeinit.ide.order.ObjectGraph;
import safeinit.ide.order.ObjectGraph.Edge;
import safeinit.ide.order.ObjectGraph.Node;
import safeinit.ide.order.Timeline;

/**
 * Boxes and arrows: what DOT and Mermaid both draw. Boxes are known by their position, so that no
 * source text is ever an identifier.
 *
 * @param upwards whether arrows point up, which puts what is needed first at the top
 */
record Diagram(String title, boolean upwards, List<Box> boxes, List<Arrow> arrows) {
  enum Look {
    PLAIN,
    FAULT,
    DOUBT
  }

  record Box(List<String> lines, Look look) {}

  /** {@code fault} says what is wrong with it, if anything is. */
  record Arrow(int from, int to, String fault) {}

  static Diagram of(ObjectGraph graph) {
    List<Box> boxes = new ArrayList<>();
    Map<Node, Integer> positions = new HashMap<>();
    for (List<Node> group : graph.groups()) {
      for (Node node : group) {
        positions.put(node, boxes.size());
        boxes.add(
            new Box(
                node.incomplete() ? List.of(node.name(), "(incomplete)") : List.of(node.name()),
                lookOf(group.size() > 1, node.incomplete())));
      }
    }
    List<Arrow> arrows = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      arrows.add(
          new Arrow(
              Objects.requireNonNull(positions.get(edge.from())),
              Objects.requireNonNull(positions.get(edge.to())),
              edge.inCycle() ? "cycle" : ""));
    }
    return new Diagram("Each object points to those that it needs", true, boxes, arrows);
  }

  /** The class is the first box, so each step's position is its number. */
  static Diagram of(Timeline timeline) {
    List<String> heading = new ArrayList<>(List.of(timeline.kind() + " " + timeline.name()));
    if (!timeline.remark().isEmpty()) {
      heading.add(timeline.remark());
    }
    List<Box> boxes = new ArrayList<>(List.of(box(heading, timeline.findings(), false)));
    List<Arrow> arrows = new ArrayList<>();
    for (Timeline.Event event : timeline.events()) {
      int number = event.number();
      boxes.add(box(event));
      arrows.add(new Arrow(number - 1, number, ""));
      event.marks().stream()
          .flatMapToInt(mark -> mark.assignedAt().stream())
          .distinct()
          .forEach(later -> arrows.add(new Arrow(number, later, "reads too early")));
    }
    return new Diagram("The steps of construction", false, boxes, arrows);
  }

  private static Box box(Timeline.Event event) {
    List<String> lines = new ArrayList<>();
    lines.add("(" + event.number() + ") " + event.owner() + " " + event.action());
    if (!event.code().isEmpty()) {
      lines.add(event.code());
    }
    event
        .starts()
        .forEach(
            start ->
                lines.add("needs " + start.name() + (start.inCycle() ? ", in the cycle" : "")));
    return box(
        lines,
        event.marks().stream().map(Timeline.Mark::finding).toList(),
        event.starts().stream().anyMatch(Timeline.Start::inCycle));
  }

  private static Box box(List<String> lines, List<Finding> findings, boolean inCycle) {
    boolean fault = findings.stream().anyMatch(finding -> finding.severity() != Severity.INFO);
    return new Box(
        Stream.concat(lines.stream(), findings.stream().map(Finding::problem)).toList(),
        lookOf(fault || inCycle, !findings.isEmpty()));
  }

  private static Look lookOf(boolean fault, boolean doubt) {
    if (fault) {
      return Look.FAULT;
    }
    return doubt ? Look.DOUBT : Look.PLAIN;
  }
}
