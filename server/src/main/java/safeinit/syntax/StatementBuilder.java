package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import safeinit.grammar.Lexeme;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds sequences of statements, and the statements that are neither terms nor definitions. */
final class StatementBuilder {
  private final TreeBuilder tree;

  StatementBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  /** The statements of a body in which cases have no place. */
  List<Statement> members(BodyContext body) {
    return members(body.leading, body);
  }

  /** What follows a misplaced case, such as a half-typed case class, stays in the body. */
  List<Statement> members(StatementsContext leading, BodyContext body) {
    if (body.cases.isEmpty()) {
      return list(leading.items, 0);
    }
    tree.hasStrayCase = true;
    List<StatementContext> items = new ArrayList<>(leading.items);
    for (CaseClauseContext clause : body.cases) {
      items.addAll(clause.content.items);
    }
    CaseClauseContext first = body.cases.get(0);
    if (first.head.exception == null) {
      tree.report(
          Spans.of(first.start),
          "this `case` is not in a `match`, a `catch` or a function's braces");
    }
    return list(items, 0);
  }

  private List<Statement> list(List<StatementContext> items, int from) {
    List<Statement> statements = new ArrayList<>();
    for (int i = from; i < items.size(); i++) {
      StatementContext item = items.get(i);
      if (item.exception == null && item.pack != null && item.pack.content == null) {
        Span span = Spans.of(item.start, items.get(items.size() - 1).stop);
        statements.add(new Statement.Packaging(span, path(item.pack), list(items, i + 1)));
        break;
      }
      add(item, statements);
    }
    return List.copyOf(statements);
  }

  /** A block in braces or by indentation. Indentation around one term only groups. */
  Term block(BlockContext block) {
    BodyContext body = block.content;
    Span span = Spans.of(block);
    if (!body.cases.isEmpty() && body.leading.items.isEmpty()) {
      return new Term.Cases(span, tree.controls.cases(body));
    }
    List<Statement> statements = members(body);
    if (statements.size() == 1
        && statements.get(0) instanceof Term only
        && (block.start.getType() == INDENT
            || only instanceof Term.Lambda
            || only instanceof Term.Cases)) {
      return only;
    }
    return new Term.Block(span, statements);
  }

  Term.Block block(StatementsContext statements) {
    return new Term.Block(Spans.of(statements), list(statements.items, 0));
  }

  private void add(StatementContext item, List<Statement> statements) {
    if (item.exception != null) {
      statements.add(new Term.Malformed(Spans.of(item)));
    } else if (item.arrow != null) {
      statements.add(tree.terms.blockLambda(item));
    } else if (item.term != null) {
      statements.add(tree.terms.term(item.term));
    } else if (!item.imports.isEmpty()) {
      for (ImportPathContext path : item.imports) {
        Span span = item.imports.size() == 1 ? Spans.of(item) : Spans.of(path);
        statements.add(importPath(span, item.start.getType() == EXPORT, path));
      }
    } else if (item.pack != null) {
      BlockContext content = item.pack.content;
      List<Statement> members = content == null ? List.of() : members(content.content);
      statements.add(new Statement.Packaging(Spans.of(item), path(item.pack), members));
    } else if (item.extension != null) {
      statements.add(extension(item.extension));
    } else {
      tree.definitions.add(item.defined, statements);
    }
  }

  private static List<String> path(PackagingContext packaging) {
    List<String> path = new ArrayList<>();
    for (Token name : packaging.path) {
      path.add(name.getText());
    }
    return List.copyOf(path);
  }

  private Statement extension(ExtensionGroupContext group) {
    List<Statement> methods = new ArrayList<>();
    if (group.content == null) {
      tree.definitions.add(group.single, methods);
    } else {
      methods.addAll(members(group.content.content));
    }
    return new Statement.Extension(
        Spans.of(group),
        tree.signatures.typeParameters(group.header),
        tree.signatures.clauses(group.header.clauses),
        List.copyOf(methods));
  }

  private Statement importPath(Span span, boolean export, ImportPathContext path) {
    int length = path.group == null ? path.path.size() - 1 : path.path.size();
    List<Token> names = new ArrayList<>();
    for (SelectorContext name : path.path.subList(0, length)) {
      names.add(name.start);
    }
    // Scala 3 can rename what is already in scope, which is nearly always a top-level package.
    Term qualifier =
        length == 0 ? new Term.Ident(Spans.of(path.start), "_root_") : tree.operands.path(names);
    List<Statement.Selector> selectors = new ArrayList<>();
    for (SelectorContext selector :
        path.group == null ? List.of(path.path.get(length)) : path.group.items) {
      selectors.add(selector(selector));
    }
    return new Statement.Import(span, export, qualifier, List.copyOf(selectors));
  }

  private Statement.Selector selector(SelectorContext selector) {
    Lexeme name = (Lexeme) selector.start;
    if (name.getType() == GIVEN) {
      return new Statement.Selector.Givens(tree.types.optional(selector.bound));
    }
    if (name.getType() == UNDERSCORE || (name.getText().equals("*") && !name.isBackquoted())) {
      return new Statement.Selector.Wildcard();
    }
    Token alias = selector.alias == null ? name : selector.alias;
    return new Statement.Selector.Named(Spans.name(name), alias.getText());
  }
}
