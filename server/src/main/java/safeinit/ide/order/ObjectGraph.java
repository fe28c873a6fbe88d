package safeinit.ide.order;

import java.util.List;
import safeinit.finding.Finding;
import safeinit.source.Location;

/**
 * Global objects, and which of them start which.
 *
 * @param groups dependencies first; a group of several is a cycle
 * @param findings the cycles' own, and those that say which code the graph may lack
 */
public record ObjectGraph(List<List<Node>> groups, List<Edge> edges, List<Finding> findings) {
  /**
   * One object.
   *
   * @param name qualified, and unique in the graph
   * @param exactName tells it from its companion too
   * @param label the name without its package
   * @param incomplete whether its check stopped early, so that it may need more than is shown
   */
  public record Node(
      String name, String exactName, String label, Location location, boolean incomplete) {}

  /**
   * The initializer of {@code from} starts {@code to}.
   *
   * @param location where it first does
   */
  public record Edge(Node from, Node to, Location location, boolean inCycle) {}

  public List<Node> nodes() {
    return groups.stream().flatMap(List::stream).toList();
  }

  public List<List<Node>> cycles() {
    return groups.stream().filter(group -> group.size() > 1).toList();
  }
}
