package safeinit.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Name;
import safeinit.syntax.Parser;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/** Finds the places where a project can be mutated. It looks at syntax and spelling alone. */
final class Mutations {
  private static final java.util.regex.Pattern WORD = java.util.regex.Pattern.compile("[\\w$]+");

  private final List<SyntaxTree> trees;
  private final Set<String> abstractMethods = new HashSet<>();

  Mutations(List<SourceFile> project) {
    trees = project.stream().map(Parser::parse).toList();
    for (SyntaxTree tree : trees) {
      for (Statement member : membersOf(tree)) {
        if (member instanceof Definition.Method method && method.body() == null) {
          abstractMethods.add(method.name().text());
        }
      }
    }
  }

  List<SyntaxTree> trees() {
    return trees;
  }

  List<Mutation> in(SyntaxTree tree, Mutation.Kind kind, Random random) {
    String text = tree.file().text();
    List<Mutation> found = new ArrayList<>();
    for (Template template : templatesIn(tree.statements())) {
      for (Statement member : template.body()) {
        Optional<Mutation> mutation =
            switch (kind) {
              case MOVE_VAL -> move(member, template, tree, random);
              case DROP_LAZY ->
                  nameOfValue(member).flatMap(name -> swap(kind, member, name, "lazy ", "", text));
              case DEF_TO_VAL ->
                  member instanceof Definition.Method method && overrides(method, template)
                      ? swap(kind, member, method.name(), "def ", "val ", text)
                      : Optional.empty();
            };
        mutation.ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean overrides(Definition.Method method, Template template) {
    return method.body() != null
        && method.clauses().isEmpty()
        && method.typeParameters().isEmpty()
        && (method.modifiers().has(Modifier.OVERRIDE)
            || (!template.parents().isEmpty() && abstractMethods.contains(method.name().text())));
  }

  /** Replaces a keyword in front of the member's name. */
  private static Optional<Mutation> swap(
      Mutation.Kind kind, Statement member, Name name, String old, String next, String text) {
    int start = text.lastIndexOf(old, name.span().start());
    return start < member.span().start()
        ? Optional.empty()
        : Optional.of(new Mutation(kind, name, new Span(start, start + old.length()), next));
  }

  /** Moves a val below one of the later initializers that may use it. Any may use an implicit. */
  private static Optional<Mutation> move(
      Statement member, Template template, SyntaxTree tree, Random random) {
    Optional<Name> name = nameOfValue(member).filter(unused -> runsAtOnce(member));
    if (name.isEmpty()) {
      return Optional.empty();
    }
    String text = tree.file().text();
    boolean implicit = ((Definition) member).modifiers().has(Modifier.IMPLICIT);
    Set<String> users = namesThatLeadTo(name.get().text(), tree);
    List<Statement> uses =
        template.body().stream()
            .filter(later -> later.span().start() > member.span().start() && runsAtOnce(later))
            .filter(later -> implicit || mentions(later, users, text))
            .toList();
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    Span val = member.span();
    int end = uses.get(random.nextInt(uses.size())).span().end();
    String indent = " ".repeat(tree.file().lines().positionOf(val.start()).column());
    String moved =
        text.substring(val.end(), end) + "\n" + indent + text.substring(val.start(), val.end());
    return Optional.of(
        new Mutation(Mutation.Kind.MOVE_VAL, name.get(), new Span(val.start(), end), moved));
  }

  /** The name, and the file's methods, lazy vals and classes that mention it or one another. */
  private static Set<String> namesThatLeadTo(String name, SyntaxTree tree) {
    Set<String> names = new HashSet<>(Set.of(name));
    List<Statement> rest = new ArrayList<>(membersOf(tree));
    rest.removeIf(Mutations::runsAtOnce);
    for (int before = 0; names.size() > before; ) {
      before = names.size();
      for (Statement member : rest) {
        nameOf(member)
            .filter(own -> !names.contains(own.text()))
            .filter(own -> mentions(member, names, tree.file().text()))
            .ifPresent(own -> names.add(own.text()));
      }
    }
    return names;
  }

  private static boolean mentions(Statement statement, Set<String> names, String text) {
    Matcher words = WORD.matcher(text).region(statement.span().start(), statement.span().end());
    while (words.find()) {
      if (names.contains(words.group())) {
        return true;
      }
    }
    return false;
  }

  private static boolean runsAtOnce(Statement statement) {
    return statement instanceof Term
        || (statement instanceof Definition.Value value
            && value.value() != null
            && !value.modifiers().has(Modifier.LAZY));
  }

  private static Optional<Name> nameOf(Statement member) {
    if (member instanceof Definition.Method method) {
      return Optional.of(method.name());
    }
    return member instanceof Definition.Class cls ? Optional.of(cls.name()) : nameOfValue(member);
  }

  private static Optional<Name> nameOfValue(Statement member) {
    return member instanceof Definition.Value value
            && !value.modifiers().has(Modifier.VAR)
            && value.patterns().get(0) instanceof Pattern.Bind bind
        ? Optional.of(bind.name())
        : Optional.empty();
  }

  private static List<Statement> membersOf(SyntaxTree tree) {
    return templatesIn(tree.statements()).stream().flatMap(each -> each.body().stream()).toList();
  }

  private static List<Template> templatesIn(List<Statement> statements) {
    List<Template> templates = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Packaging packaging) {
        templates.addAll(templatesIn(packaging.statements()));
      } else if (statement instanceof Definition.Class cls) {
        templates.add(cls.template());
        templates.addAll(templatesIn(cls.template().body()));
      }
    }
    return templates;
  }
}
