package safeinit.ide.order;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Site;
import safeinit.finding.Phrases;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;
import safeinit.syntax.Definition;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/**
 * Lists what the constructors of a class do, in the order that {@code Construction} runs them. It
 * works from the syntax, because a statement of the core language no longer knows its extent.
 */
final class Script {
  /**
   * One step, before it is checked.
   *
   * @param extent all its code; {@code focus} is the part to go to
   * @param entry the site at which a trace enters it, if it is a call of a constructor
   */
  record Line(
      int depth,
      Timeline.Kind kind,
      ClassSymbol owner,
      String action,
      Span extent,
      Span focus,
      @Nullable Site entry) {
    boolean holds(Site site, Span span) {
      return site.member().owner() == owner && extent.encloses(span);
    }
  }

  private final Bodies bodies;
  private final List<Line> lines = new ArrayList<>();

  private Script(Bodies bodies) {
    this.bodies = bodies;
  }

  static List<Line> of(ClassSymbol cls, Bodies bodies) {
    Script script = new Script(bodies);
    script.constructor(cls.constructor(), 0);
    return script.lines;
  }

  private void constructor(Member constructor, int depth) {
    ClassSymbol cls = constructor.owner();
    if (!constructor.is(Member.Flag.PRIMARY)) {
      secondary(constructor, depth);
      return;
    }
    Template template = cls.source().tree().template();
    for (Member parameter : cls.declarations().parameters()) {
      add(
          depth,
          Timeline.Kind.PARAMETER,
          "sets the parameter " + Phrases.quoted(parameter),
          parameter);
    }
    statements(cls, template.early(), depth);
    // The parents of a trait that is mixed in are run by the class.
    if (depth == 0 || !cls.isTrait()) {
      parents(cls, depth);
    }
    statements(cls, template.body(), depth);
  }

  private void secondary(Member constructor, int depth) {
    for (Body.ParentCall call : callsOf(constructor)) {
      if (call instanceof Body.ParentCall.Known known) {
        enter(known, depth);
      }
    }
    if (constructor.source().tree().body() instanceof Term.Block block) {
      block.statements().stream()
          .skip(1)
          .filter(statement -> statement instanceof Term || statement instanceof Definition.Value)
          .forEach(statement -> statement(constructor.owner(), statement, depth));
    }
  }

  /** A parent without source has no place in the linearization, so it runs where it is written. */
  private void parents(ClassSymbol cls, int depth) {
    Deque<ClassSymbol> waiting = new ArrayDeque<>(cls.hierarchy().mixins());
    Optional.ofNullable(cls.hierarchy().superclass()).ifPresent(waiting::addFirst);
    for (Body.ParentCall call : callsOf(cls.constructor())) {
      if (call instanceof Body.ParentCall.Known known) {
        while (!waiting.isEmpty() && known.constructor().owner().derivesFrom(waiting.getFirst())) {
          callOf(waiting.removeFirst(), cls).ifPresent(found -> enter(found, depth));
        }
      } else if (call instanceof Body.ParentCall.External parent
          && !Library.isMarker(parent.name())) {
        add(depth, Timeline.Kind.LIBRARY, "runs a parent that has no source", call.site());
      }
    }
    waiting.forEach(ancestor -> callOf(ancestor, cls).ifPresent(found -> enter(found, depth)));
  }

  /** The first mention of an ancestor among the parents of the class or of its traits. */
  private Optional<Body.ParentCall.Known> callOf(ClassSymbol ancestor, ClassSymbol cls) {
    return cls.linearization().stream()
        .flatMap(heir -> callsOf(heir.constructor()).stream())
        .filter(Body.ParentCall.Known.class::isInstance)
        .map(Body.ParentCall.Known.class::cast)
        .filter(call -> call.constructor().owner() == ancestor)
        .findFirst();
  }

  private List<Body.ParentCall> callsOf(Member constructor) {
    return bodies.of(constructor).opening().calls();
  }

  private void enter(Body.ParentCall.Known call, int depth) {
    ClassSymbol parent = call.constructor().owner();
    String name = Phrases.quoted(parent);
    if (parent.isTrait()) {
      add(depth, Timeline.Kind.TRAIT, "runs the trait " + name, call.site());
    } else {
      String which = call.constructor().is(Member.Flag.PRIMARY) ? "the" : "a secondary";
      add(
          depth,
          Timeline.Kind.CONSTRUCTOR,
          "runs " + which + " constructor of " + name,
          call.site());
    }
    constructor(call.constructor(), depth + 1);
  }

  private void statements(ClassSymbol cls, List<Statement> statements, int depth) {
    Map<Span, List<Member>> fields =
        cls.declarations().members().stream()
            .filter(Member::isField)
            .collect(groupingBy(field -> field.source().tree().span()));
    for (Statement statement : Desugaring.expand(statements)) {
      if (statement instanceof Term) {
        statement(cls, statement, depth);
      } else if (statement instanceof Definition.Value && fields.containsKey(statement.span())) {
        definition(fields.get(statement.span()), depth);
      }
    }
  }

  /** A pattern defines several fields in one step, after a hidden one for its whole value. */
  private void definition(List<Member> fields, int depth) {
    Member first = fields.get(0);
    List<String> names =
        fields.stream()
            .filter(field -> !field.name().startsWith(Desugaring.PATTERN_FIELD))
            .map(Phrases::quoted)
            .toList();
    String action = names.isEmpty() ? "matches a pattern" : "assigns " + Phrases.list(names);
    if (first.is(Member.Flag.UNSET)) {
      action = "leaves " + Phrases.list(names) + " unset";
    } else if (bodies.constant(first).isPresent()) {
      action = "skips the constant " + Phrases.list(names);
    }
    add(depth, Timeline.Kind.FIELD, action, first);
  }

  private void statement(ClassSymbol cls, Statement statement, int depth) {
    Span span = statement.span();
    lines.add(new Line(depth, Timeline.Kind.STATEMENT, cls, "runs a statement", span, span, null));
  }

  private void add(int depth, Timeline.Kind kind, String action, Member field) {
    Definition.Method tree = field.source().tree();
    lines.add(new Line(depth, kind, field.owner(), action, tree.span(), tree.name().span(), null));
  }

  private void add(int depth, Timeline.Kind kind, String action, Site call) {
    Span span = bodies.span(call);
    lines.add(new Line(depth, kind, call.member().owner(), action, span, span, call));
  }
}
