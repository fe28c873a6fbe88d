package safeinit.workspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import safeinit.core.Expr;
import safeinit.finding.Finding;
import safeinit.ide.Expressions;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** One analysis that follows edits, as the language server's does. */
final class Session {
  final Map<String, SourceFile> files = new TreeMap<>();
  private final Settings settings;
  private Build build = Build.NONE;
  private final Analysis analysis = new Analysis(this::isCancelled);
  private int stepsLeft = Integer.MAX_VALUE;

  Session(Settings settings) {
    this.settings = settings;
  }

  Session write(String path, String text) {
    files.put(path, new SourceFile(path, text));
    return this;
  }

  Session buildWith(Build newBuild) {
    build = newBuild;
    return this;
  }

  Session replace(String path, String old, String replacement) {
    String text = files.get(path).text();
    if (!text.contains(old)) {
      throw new IllegalArgumentException(path + " has no " + old);
    }
    return write(path, text.replace(old, replacement));
  }

  /** Every finding, with its place and its trace. */
  List<String> check() {
    analysis.moveTo(build.snapshot(new TreeMap<>(files), settings));
    return describe(
        files.keySet().stream().flatMap(path -> analysis.findingsInTurn(path).stream()).toList());
  }

  /** One that has the same files, and has checked nothing. */
  Session fresh() {
    Session fresh = new Session(settings).buildWith(build);
    fresh.files.putAll(files);
    return fresh;
  }

  /** Checks the files one by one in a random order, which a later {@link #check} must not show. */
  void glanceAtAll(Random random) {
    List<String> paths = new ArrayList<>(files.keySet());
    Collections.shuffle(paths, random);
    paths.forEach(this::glanceAt);
  }

  /** Checks one file alone, as for the one that is being edited. */
  void glanceAt(String path) {
    analysis.moveTo(build.snapshot(new TreeMap<>(files), settings));
    analysis.findingsIn(path);
  }

  /** For each member of a file that has been checked, where its calls are and what they name. */
  List<String> calls(String path) {
    Project project = analysis.projectOf(path);
    List<String> calls = new ArrayList<>();
    for (ClassSymbol cls : project.inventory().classesIn(project.unit(path))) {
      List<Member> members = new ArrayList<>(cls.declarations().constructors());
      members.addAll(cls.declarations().members());
      for (Member member : members) {
        calls.add(member + " " + member.nameSpan());
        for (Expr expr : Expressions.of(member, project.bodies())) {
          Expressions.siteOf(expr)
              .map(site -> project.bodies().span(site) + " " + Expressions.memberOf(expr))
              .ifPresent(calls::add);
        }
      }
    }
    return calls;
  }

  /** Starts a check, and cancels it after so many steps. */
  void interruptAfter(int steps) {
    stepsLeft = steps;
    try {
      check();
    } catch (CancellationException e) {
      // That is the point.
    }
    stepsLeft = Integer.MAX_VALUE;
  }

  /** How often each kind of query runs in the next check. */
  Map<String, Long> work() {
    Map<String, Long> before = analysis.statistics().runs();
    check();
    Map<String, Long> work = new TreeMap<>(analysis.statistics().runs());
    before.forEach((kind, count) -> work.merge(kind, -count, Long::sum));
    work.values().removeIf(count -> count == 0);
    return work;
  }

  static List<String> describe(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                "%s %s %s %s"
                    .formatted(
                        place(finding.location()),
                        finding.rule().id(),
                        finding.problem(),
                        finding.trace().stream().map(note -> place(note.location())).toList()))
        .toList();
  }

  private static String place(Location location) {
    return location.file().path()
        + ":"
        + (location.file().lines().lineOf(location.span().start()) + 1)
        + " "
        + location.file().text().substring(location.span().start(), location.span().end());
  }

  private synchronized boolean isCancelled() {
    return --stepsLeft < 0;
  }
}
