package safeinit.cli.order;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import safeinit.cli.report.TerminalText;
import safeinit.finding.Finding;
import safeinit.finding.Severity;
import safeinit.ide.order.Graphs;
import safeinit.ide.order.ObjectGraph;
import safeinit.ide.order.ObjectGraph.Edge;
import safeinit.ide.order.ObjectGraph.Node;
import safeinit.ide.order.Timeline;
import safeinit.source.Location;

/** The order for a person at a terminal. */
public final class OrderText {
  private static final String PLAIN = "";
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "1;31";
  private static final String CYAN = "1;36";

  private final boolean colour;
  private final StringBuilder out = new StringBuilder();

  OrderText(boolean colour) {
    this.colour = colour;
  }

  /** A finding on one line. */
  public static String describe(Finding finding) {
    return describe(finding, finding.location());
  }

  String of(ObjectGraph graph) {
    Map<Node, List<Edge>> needs = graph.edges().stream().collect(groupingBy(Edge::from));
    int width = Integer.toString(graph.groups().size()).length();
    String margin = " ".repeat(width + ". ".length());
    int number = 0;
    for (List<Node> group : graph.groups()) {
      String lead = numeral(++number, width);
      if (group.size() == 1) {
        object(lead, group.get(0), needs);
      } else {
        line(lead + paint(RED, "cycle: these " + group.size() + " objects need each other"));
        group.forEach(member -> object(margin + "- ", member, needs));
      }
    }
    if (number > 0) {
      line("");
    }
    line(paint(BOLD, summary(graph)));
    return out.toString();
  }

  String of(Timeline timeline) {
    line(paint(BOLD, timeline.kind() + " " + timeline.name()) + place(timeline.location()));
    line("");
    int width = Integer.toString(timeline.events().size()).length();
    for (Timeline.Event event : timeline.events()) {
      String rails = "| ".repeat(event.depth());
      String lead = numeral(event.number(), width);
      line(lead + rails + paint(BOLD, event.action()) + place(event.location()));
      details(" ".repeat(lead.length()) + rails + "  ", event);
    }
    if (timeline.events().isEmpty()) {
      line("It has nothing to initialize.");
    }
    if (!timeline.remark().isEmpty()) {
      line("\n" + timeline.remark());
    }
    for (Timeline.Heir heir : timeline.heirs()) {
      line(paint(PLAIN, "- " + heir.name() + " has an early read") + place(heir.location()));
    }
    timeline.findings().stream()
        .filter(finding -> !Graphs.castsDoubt(finding))
        .forEach(finding -> line("\n" + paint(styleOf(finding), describe(finding))));
    return out.toString();
  }

  private void object(String lead, Node node, Map<Node, List<Edge>> needs) {
    line(lead + paint(BOLD, node.name()) + place(node.location()));
    String indent = " ".repeat(lead.length() + 2);
    for (Edge edge : needs.getOrDefault(node, List.of())) {
      line(indent + needs(edge.to().name(), edge.inCycle()) + place(edge.location()));
    }
    if (node.incomplete()) {
      line(indent + paint(CYAN, "may need more: its check is incomplete"));
    }
  }

  private void details(String indent, Timeline.Event event) {
    if (!event.code().isEmpty()) {
      line(indent + paint(PLAIN, event.code()));
    }
    event.starts().forEach(start -> line(indent + needs(start.name(), start.inCycle())));
    for (Timeline.Mark mark : event.marks()) {
      line(
          indent + paint(styleOf(mark.finding()), "^ " + describe(mark.finding(), mark.offence())));
      mark.assignedAt().ifPresent(step -> line(indent + "  It is assigned at step " + step + "."));
    }
  }

  private String needs(String name, boolean inCycle) {
    return inCycle ? paint(RED, "needs " + name + ", in the cycle") : paint(PLAIN, "needs " + name);
  }

  private static String summary(ObjectGraph graph) {
    String found =
        count(graph.nodes().size(), "global object") + ", " + count(graph.cycles().size(), "cycle");
    boolean doubt = graph.findings().stream().anyMatch(Graphs::castsDoubt);
    return found + (doubt ? ". Some code was not checked, so the order may lack parts." : ".");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String describe(Finding finding, Location place) {
    String severity = finding.severity() == Severity.INFO ? "note" : finding.severity().id();
    return severity + "[" + finding.rule().id() + "]: " + finding.problem() + " (" + place + ")";
  }

  private static String styleOf(Finding finding) {
    return finding.severity() == Severity.INFO ? CYAN : RED;
  }

  private static String numeral(int number, int width) {
    return " ".repeat(width - Integer.toString(number).length()) + number + ". ";
  }

  private String place(Location location) {
    return " " + paint(FAINT, "(" + location + ")");
  }

  private String paint(String style, String text) {
    String safe = TerminalText.printable(text);
    return colour && !style.isEmpty() ? "\u001b[" + style + "m" + safe + "\u001b[0m" : safe;
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
