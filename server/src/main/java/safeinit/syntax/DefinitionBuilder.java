package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds definitions and templates. */
final class DefinitionBuilder {
  private final TreeBuilder tree;

  DefinitionBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  void add(DefinitionContext item, List<Statement> statements) {
    Span span = Spans.of(item);
    Token binding =
        item.value != null && item.value.start.getType() == VAR ? item.value.start : null;
    Modifiers modifiers = tree.signatures.modifiers(item.modifiers, binding);
    if (modifiers.annotations().stream().anyMatch(Annotation::silencesFindings)) {
      tree.nowarn.add(span);
    }
    if (tree.depth > 0
        && (item.clazz != null || item.given != null || modifiers.has(Modifier.LAZY))) {
      tree.localDefinitions.add(span);
    }
    if (item.value != null) {
      statements.add(value(span, modifiers, item.value));
    } else if (item.method != null) {
      statements.add(method(span, modifiers, item.method));
    } else if (item.alias != null) {
      statements.add(typeMember(span, modifiers, item.alias));
    } else if (item.given != null) {
      statements.add(new GivenBuilder(tree, item.given).build(span, modifiers));
    } else {
      for (Token name : item.clazz.names) {
        Span own = item.clazz.names.size() == 1 ? span : Spans.of(name);
        statements.add(classLike(own, modifiers, name, item.clazz));
      }
    }
  }

  private Definition value(Span span, Modifiers modifiers, ValueDefinitionContext value) {
    Pattern[] patterns = new Pattern[value.patterns.size()];
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = tree.patterns.defined(value.patterns.get(i));
    }
    TypeTree type = tree.types.optional(value.patterns.get(patterns.length - 1).declared);
    return new Definition.Value(span, modifiers, List.of(patterns), type, rightSide(value.value));
  }

  @Nullable Term rightSide(@Nullable RightSideContext side) {
    if (side == null) {
      return null;
    }
    if (side.exception != null) {
      return new Term.Malformed(Spans.of(side));
    }
    if (side.start.getType() == MACRO) {
      return new Term.Staged(Spans.of(side), tree.terms.term(side.term));
    }
    if (side.start.getType() == UNDERSCORE && side.stop.equals(side.start)) {
      return new Term.Literal(Spans.of(side), Term.Literal.Kind.DEFAULT, "_");
    }
    return tree.terms.term(side.term);
  }

  private Definition method(Span span, Modifiers modifiers, MethodDefinitionContext method) {
    Name name = Spans.name(method.name);
    TypeTree result = tree.types.optional(method.result);
    Term body = rightSide(method.value);
    if (method.procedure != null) {
      tree.depth++;
      body = tree.statements.block(method.procedure);
      tree.depth--;
    }
    if (result == null && method.value == null && method.name.getType() != THIS) {
      result = new TypeTree.Ident(name.span(), "Unit");
    }
    return new Definition.Method(
        span,
        modifiers,
        name,
        tree.signatures.typeParameters(method.header),
        tree.signatures.clauses(method.header.clauses),
        result,
        body);
  }

  private Definition typeMember(Span span, Modifiers modifiers, TypeDefinitionContext type) {
    TypeParameter head = tree.signatures.typeParameter(type.head);
    return new Definition.TypeMember(
        span,
        modifiers,
        head.name(),
        tree.signatures.typeParameters(type.head.generics),
        tree.types.optional(type.alias),
        head.upper());
  }

  private Definition classLike(
      Span span, Modifiers modifiers, Token name, ClassDefinitionContext definition) {
    Definition.Class.Kind kind =
        switch (definition.start.getType()) {
          case CLASS -> Definition.Class.Kind.CLASS;
          case TRAIT -> Definition.Class.Kind.TRAIT;
          case OBJECT -> Definition.Class.Kind.OBJECT;
          case PACKAGE_OBJECT -> Definition.Class.Kind.PACKAGE_OBJECT;
          case ENUM -> Definition.Class.Kind.ENUM;
          default -> Definition.Class.Kind.ENUM_CASE;
        };
    List<ParentContext> parents = definition.supers == null ? List.of() : definition.supers.items;
    return new Definition.Class(
        span,
        modifiers,
        kind,
        Spans.name(name),
        tree.signatures.typeParameters(definition.generics),
        tree.signatures.clauses(definition.clauses),
        deriving(template(definition.early, parents(parents), definition.content), definition));
  }

  private Template deriving(Template template, ClassDefinitionContext definition) {
    // A local class gets no companion here, since only what is written counts as a local
    // definition.
    if (definition.derived.isEmpty() || tree.depth > 0) {
      return template;
    }
    List<TypeTree> derived = new ArrayList<>();
    boolean derives = false;
    for (int i = 0; i < definition.derived.size(); i++) {
      // The grammar reads capture checking's `uses` clause by the same rule.
      Token marker = definition.markers.get(i);
      derives = marker.getType() == COMMA ? derives : marker.getText().equals("derives");
      if (derives) {
        derived.add(tree.types.simple(definition.derived.get(i)));
      }
    }
    return new Template(
        template.early(),
        template.parents(),
        List.copyOf(derived),
        template.self(),
        template.body());
  }

  Term creation(CreationContext creation) {
    Span span = Spans.of(creation);
    List<Template.Parent> parents = parents(creation.supers);
    if (creation.early == null && creation.content == null && parents.size() == 1) {
      return new Term.New(span, parents.get(0));
    }
    tree.localDefinitions.add(span);
    return new Term.Anonymous(span, template(creation.early, parents, creation.content));
  }

  private List<Template.Parent> parents(List<ParentContext> written) {
    Template.Parent[] parents = new Template.Parent[written.size()];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = parent(written.get(i));
    }
    return List.of(parents);
  }

  Template.Parent parent(ParentContext parent) {
    Arguments[] lists = new Arguments[parent.lists.size()];
    for (int i = 0; i < lists.length; i++) {
      lists[i] = tree.operands.arguments(parent.lists.get(i));
    }
    return new Template.Parent(Spans.of(parent), tree.types.simple(parent.name), List.of(lists));
  }

  /** A leading block holds early definitions if parents follow it, and is the body otherwise. */
  Template template(
      @Nullable BlockContext leading, List<Template.Parent> parents, @Nullable BlockContext last) {
    boolean hasEarly = !parents.isEmpty() || last != null;
    List<Statement> early =
        leading != null && hasEarly ? tree.statements.members(leading.content) : List.of();
    BlockContext block = hasEarly ? last : leading;
    if (block == null) {
      return new Template(early, parents, null, List.of());
    }
    List<StatementContext> items = block.content.leading.items;
    StatementContext first = items.isEmpty() ? null : items.get(0);
    if (first != null && first.arrow != null && first.exception == null) {
      List<Parameter> self = tree.terms.parameters(first.term);
      if (self != null && self.size() == 1) {

        return new Template(
            early,
            parents,
            new Template.Self(self.get(0).name().text(), self.get(0).type()),
            tree.statements.members(first.rest, block.content));
      }
    }
    return new Template(early, parents, null, tree.statements.members(block.content));
  }
}
