package safeinit.ide.order;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import safeinit.finding.Finding;
import safeinit.ide.order.ObjectGraph.Edge;
import safeinit.ide.order.ObjectGraph.Node;
import safeinit.source.SourceFile;

/**
 * As much of the graph around one object as fits in a picture.
 *
 * @param objects dependencies first
 * @param total how many objects the whole graph has
 * @param findings those that say that code in the objects' files was not checked
 */
public record Surroundings(
    List<Neighbour> objects, List<Edge> edges, int total, List<Finding> findings) {

  /** {@code hidden} counts the objects that it needs, or that need it, which were left out. */
  public record Neighbour(Node node, boolean inCycle, int hidden) {}

  /**
   * The whole graph if it has at most {@code limit} objects. Else a shortest cycle through the
   * object, however long, and then the nearest of those that it needs and of those that need it.
   */
  public static Surroundings of(ObjectGraph graph, String name, int limit) {
    List<Node> all = graph.nodes();
    Links needs = new Links(graph.edges(), Edge::from, Edge::to);
    Links neededBy = new Links(graph.edges(), Edge::to, Edge::from);
    Node centre = all.stream().filter(node -> node.name().equals(name)).findFirst().orElseThrow();
    Set<Node> shown =
        all.size() <= limit ? Set.copyOf(all) : choose(centre, needs, neededBy, limit);

    Set<Node> cyclic = graph.cycles().stream().flatMap(List::stream).collect(toSet());
    List<Neighbour> objects = new ArrayList<>();
    for (Node node : all) {
      if (shown.contains(node)) {
        Set<Node> hidden = new HashSet<>(needs.from(node));
        hidden.addAll(neededBy.from(node));
        hidden.removeAll(shown);
        objects.add(new Neighbour(node, cyclic.contains(node), hidden.size()));
      }
    }
    Set<SourceFile> files = shown.stream().map(node -> node.location().file()).collect(toSet());
    return new Surroundings(
        objects,
        graph.edges().stream()
            .filter(edge -> shown.contains(edge.from()) && shown.contains(edge.to()))
            .toList(),
        all.size(),
        graph.findings().stream()
            .filter(
                finding -> Graphs.castsDoubt(finding) && files.contains(finding.location().file()))
            .toList());
  }

  private static Set<Node> choose(Node centre, Links needs, Links neededBy, int limit) {
    Set<Node> shown = new HashSet<>(Set.of(centre));
    List<Way> ways = new ArrayList<>(needs.waysFrom(centre));
    ways.stream()
        .filter(way -> needs.from(way.end()).contains(centre))
        .findFirst()
        .ifPresent(cycle -> shown.addAll(cycle.nodes()));
    ways.addAll(neededBy.waysFrom(centre));
    ways.sort(Comparator.comparingInt(Way::length));
    for (Way way : ways) {
      if (shown.size() < limit) {
        shown.add(way.end());
      }
    }
    return shown;
  }

  private record Way(Node end, int length, @Nullable Way before) {
    List<Node> nodes() {
      List<Node> nodes = new ArrayList<>();
      for (Way way = this; way != null; way = way.before) {
        nodes.add(way.end);
      }
      return nodes;
    }
  }

  /** The edges, followed in one direction. */
  private record Links(Map<Node, List<Node>> next) {
    Links(List<Edge> edges, Function<Edge, Node> start, Function<Edge, Node> end) {
      this(edges.stream().collect(groupingBy(start, mapping(end, toList()))));
    }

    List<Node> from(Node node) {
      return next.getOrDefault(node, List.of());
    }

    /** A shortest way to each object that can be reached, the nearest first. */
    List<Way> waysFrom(Node start) {
      List<Way> ways = new ArrayList<>(List.of(new Way(start, 0, null)));
      Set<Node> seen = new HashSet<>(Set.of(start));
      for (int i = 0; i < ways.size(); i++) {
        Way way = ways.get(i);
        for (Node node : from(way.end())) {
          if (seen.add(node)) {
            ways.add(new Way(node, way.length() + 1, way));
          }
        }
      }
      return ways;
    }
  }
}
