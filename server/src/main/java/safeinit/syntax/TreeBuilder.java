package safeinit.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import safeinit.grammar.Notes;
import safeinit.grammar.Reading;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree.Problem;

/** Builds one file's tree. It ties together a builder for each kind of phrase. */
final class TreeBuilder {
  final StatementBuilder statements = new StatementBuilder(this);
  final DefinitionBuilder definitions = new DefinitionBuilder(this);
  final SignatureBuilder signatures = new SignatureBuilder(this);
  final TermBuilder terms = new TermBuilder(this);
  final OperandBuilder operands = new OperandBuilder(this);
  final ControlBuilder controls = new ControlBuilder(this);
  final PatternBuilder patterns = new PatternBuilder(this);
  final TypeBuilder types = new TypeBuilder(this);

  final List<Span> localDefinitions = new ArrayList<>();
  final List<Span> nowarn = new ArrayList<>();

  /** How many expressions enclose the phrase that is being built. */
  int depth;

  /** Whether a case stands among statements. It takes in all that follow, however far. */
  boolean hasStrayCase;

  private final SourceFile file;
  private final List<Problem> errors = new ArrayList<>();

  TreeBuilder(SourceFile file) {
    this.file = file;
  }

  SyntaxTree build(Reading reading) {
    List<Statement> content = statements.members(reading.content());
    for (Notes.Fault fault : reading.notes().faults()) {
      report(new Span(fault.start(), fault.end()), fault.message());
    }
    List<Span> directives = new ArrayList<>();
    for (Notes.Directive directive : reading.notes().directives()) {
      directives.add(new Span(directive.start(), directive.end()));
    }
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(error -> error.span().start()));
    }
    localDefinitions.sort(Spans.IN_ORDER);
    nowarn.sort(Spans.IN_ORDER);
    return new SyntaxTree(
        file,
        content,
        List.copyOf(errors),
        List.copyOf(localDefinitions),
        List.copyOf(nowarn),
        List.copyOf(directives));
  }

  String text(int start, int end) {
    return file.text().substring(start, end);
  }

  void report(Span span, String message) {
    errors.add(new Problem(span, message, false));
  }

  Term malformed(Span span, String message) {
    report(span, message);
    return new Term.Malformed(span);
  }
}
