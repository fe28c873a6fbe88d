package safeinit.ide.order;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.globals.Dependency;
import safeinit.ide.order.ObjectGraph.Edge;
import safeinit.ide.order.ObjectGraph.Node;
import safeinit.source.Location;
import safeinit.symbols.ClassSymbol;
import safeinit.workspace.Project;

/** Draws up the graph of global objects from the schedule. */
public record Graphs(Catalogue catalogue) {
  /** All objects, program by program. */
  public ObjectGraph whole() {
    return graphOf(
        catalogue.projects().stream().flatMap(project -> scheduleOf(project).stream()).toList());
  }

  private List<List<ClassSymbol>> scheduleOf(Project project) {
    List<ClassSymbol> objects =
        catalogue.classesOf(project).stream().filter(ClassSymbol::isGlobalObject).toList();
    return project.checks().schedule().order(objects);
  }

  private ObjectGraph graphOf(List<List<ClassSymbol>> groups) {
    List<Finding> findings =
        catalogue
            .findings()
            .filter(finding -> finding.rule() == Rule.INIT_CYCLE || castsDoubt(finding))
            .toList();
    Set<Location> stopped =
        findings.stream()
            .filter(finding -> finding.rule() == Rule.INCOMPLETE)
            .map(Finding::location)
            .collect(toSet());
    Map<ClassSymbol, Node> nodes = new HashMap<>();
    List<List<Node>> drawn = new ArrayList<>();
    for (List<ClassSymbol> group : groups) {
      drawn.add(
          group.stream()
              .map(object -> nodes.computeIfAbsent(object, unused -> nodeOf(object, stopped)))
              .toList());
    }
    List<Edge> edges = new ArrayList<>();
    groups.forEach(group -> addEdges(group, nodes, edges));
    return new ObjectGraph(drawn, edges, findings);
  }

  /** Whether the finding says that code was not read, checked or understood. */
  public static boolean castsDoubt(Finding finding) {
    return finding.rule().marksUncheckedCode() || finding.rule() == Rule.TYPE_ERROR;
  }

  private Node nodeOf(ClassSymbol object, Set<Location> stopped) {
    Location location = catalogue.locationOf(object);
    return new Node(
        catalogue.nameOf(object),
        catalogue.exactNameOf(object),
        Catalogue.labelOf(object),
        location,
        stopped.contains(location));
  }

  private void addEdges(List<ClassSymbol> group, Map<ClassSymbol, Node> nodes, List<Edge> edges) {
    Set<ClassSymbol> members = new HashSet<>(group);
    for (ClassSymbol object : group) {
      Project project = catalogue.projectOf(object);
      for (Dependency dependency : project.checks().objects().dependenciesOf(object)) {
        Node target = nodes.get(dependency.target());
        if (target == null) {
          continue; // A library's object.
        }
        edges.add(
            new Edge(
                Objects.requireNonNull(nodes.get(object)),
                target,
                project.locator().of(dependency.places().get(0)),
                members.contains(dependency.target())));
      }
    }
  }
}
