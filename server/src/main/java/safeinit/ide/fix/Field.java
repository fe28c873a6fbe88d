package safeinit.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import safeinit.finding.Phrases;
import safeinit.ide.Nodes;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;
import safeinit.syntax.Definition;
import safeinit.syntax.Statement;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Term;

/** A {@code val} or {@code var} that is written in a class's body, with its definition. */
record Field(Member member, Definition.Value tree) {
  private static final String VAL = "val";

  /** Nothing for a parameter, an early definition, or a field that an enum implies. */
  static Optional<Field> of(Member member) {
    Span span = member.source().tree().span();
    return Nodes.around(member.unit().tree(), member.source().tree().name().span()).stream()
        .flatMap(node -> node instanceof Definition.Value value ? Stream.of(value) : Stream.empty())
        .filter(value -> value.span().equals(span))
        .filter(value -> !member.owner().source().tree().template().early().contains(value))
        .findFirst()
        .map(value -> new Field(member, value));
  }

  SourceFile file() {
    return member.unit().tree().file();
  }

  /** All that the definition defines: several, for {@code val (a, b) = e}. */
  List<Member> members() {
    return member.owner().declarations().members().stream()
        .filter(other -> other.source().tree().span().equals(tree.span()))
        .toList();
  }

  /**
   * The statements that it is written among. An enum's cases run in its companion, but are not
   * there.
   */
  List<Statement> siblings() {
    SyntaxTree file = member.unit().tree();
    return Nodes.around(file, tree.span()).stream()
        .filter(
            node ->
                node instanceof Definition.Class
                    || node instanceof Term.Anonymous
                    || node instanceof Statement.Packaging)
        .findFirst()
        .map(
            parent ->
                Nodes.childrenOf(parent).stream()
                    .filter(Statement.class::isInstance)
                    .map(Statement.class::cast)
                    .toList())
        .orElse(file.statements());
  }

  /** How a title names it. */
  String name() {
    return Phrases.list(
        tree.patterns().stream()
            .flatMap(pattern -> Desugaring.boundBy(pattern).stream())
            .map(name -> Phrases.quoted(name.text()))
            .toList());
  }

  boolean isSingleName() {
    return tree.patterns().size() == 1 && Desugaring.plainName(tree.patterns().get(0)) != null;
  }

  /** Puts other words in the place of {@code val}, if it is a plain one. */
  Optional<Edit> withKeyword(String words) {
    Matcher keyword =
        Pattern.compile("\\b" + VAL + "[\\s(]*\\z")
            .matcher(file().text())
            .region(tree.span().start(), tree.patterns().get(0).span().start());
    boolean plain =
        member.kind() == Member.Kind.VAL
            && !member.is(Member.Flag.INLINE)
            && !tree.modifiers().annotated("static");
    return plain && keyword.find()
        ? Optional.of(
            Edit.replace(file(), new Span(keyword.start(), keyword.start() + VAL.length()), words))
        : Optional.empty();
  }
}
