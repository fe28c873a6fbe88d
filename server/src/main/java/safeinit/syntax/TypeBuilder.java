package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds types. */
final class TypeBuilder {
  private final TreeBuilder tree;

  TypeBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  @Nullable TypeTree optional(@Nullable TypeContext type) {
    return type == null ? null : type(type);
  }

  TypeTree type(TypeContext type) {
    if (type.exception != null) {
      return new TypeTree.Other(Spans.of(type));
    }
    if (type.first == null) {
      if (type.arrow == null) {
        return new TypeTree.ByName(Spans.of(type), type(type.result));
      }
      // A polymorphic function type is its function type, as its literal is a plain lambda.
      return type.arrow.getType() == ARROW ? type(type.result) : new TypeTree.Other(Spans.of(type));
    }
    if (type.cases != null) {
      return new TypeTree.Other(Spans.of(type));
    }
    if (type.arrow == null) {
      return operations(type);
    }
    SimpleTypeContext head = type.first.first;
    boolean listed =
        head != null
            && head.group != null
            && head.suffixes.isEmpty()
            && type.first.rest.isEmpty()
            && type.rest.isEmpty();
    List<TypeTree> parameters = listed ? elements(head.group) : List.of(operations(type));
    boolean contextual = type.arrow.getType() == CONTEXT_ARROW;
    TypeTree result = type(type.result);
    // The star of `A => B*` repeats the whole function type.
    if (result instanceof TypeTree.Repeated repeated) {
      Span span = Spans.of(type.first).through(repeated.type().span());
      return new TypeTree.Repeated(
          Spans.of(type), new TypeTree.Function(span, parameters, contextual, repeated.type()));
    }
    return new TypeTree.Function(Spans.of(type), parameters, contextual, result);
  }

  private TypeTree operations(TypeContext type) {
    TypeTree first = compound(type.first);
    if (type.rest.isEmpty()) {
      return first;
    }
    Chain chain = new Chain(first);
    for (TypeOperationContext operation : type.rest) {
      Name operator = Spans.name(operation.start);
      if (operation.right != null) {
        chain.add(operator, compound(operation.right));
      } else if (operator.text().equals("*")) {
        chain.restart(new TypeTree.Repeated(Spans.of(type.start, operation.stop), chain.result()));
      } else if (!operator.text().equals("^")) {
        tree.report(operator.span(), "expected a type after `" + operator.text() + "`");
      }
    }
    return chain.result();
  }

  static TypeTree infix(TypeTree left, Name operator, TypeTree right) {
    Span span = left.span().through(right.span());
    return switch (operator.text()) {
      case "|" ->
          new TypeTree.Union(
              span,
              append(
                  left instanceof TypeTree.Union u && isShort(u.parts())
                      ? u.parts()
                      : List.of(left),
                  right));
      case "&" -> intersection(span, left, right);
      default ->
          new TypeTree.Applied(
              span, new TypeTree.Ident(operator.span(), operator.text()), List.of(left, right));
    };
  }

  private static TypeTree intersection(Span span, TypeTree left, TypeTree right) {
    return new TypeTree.Intersection(span, append(parts(left), right));
  }

  private static List<TypeTree> parts(TypeTree type) {
    return type instanceof TypeTree.Intersection both && isShort(both.parts())
        ? both.parts()
        : List.of(type);
  }

  /** Appending copies, so a very long list is nested instead. */
  private static boolean isShort(List<?> list) {
    return list.size() < 256;
  }

  private static <T> List<T> append(List<T> list, T last) {
    List<T> all = new ArrayList<>(list);
    all.add(last);
    return Collections.unmodifiableList(all);
  }

  TypeTree compound(CompoundTypeContext compound) {
    TypeTree type =
        compound.first == null
            ? refined(Spans.of(compound.members), List.of(), compound.members)
            : simple(compound.first);
    for (int i = 0; i < compound.rest.size(); i++) {
      TypeQualifierContext qualifier = compound.rest.get(i);
      Span span = Spans.of(compound.start, qualifier.stop);
      if (qualifier.part != null) {
        type = intersection(span, type, simple(qualifier.part));
      } else if (qualifier.members != null) {
        type = refined(span, parts(type), qualifier.members);
      } else {
        Annotation note = tree.signatures.annotation(qualifier.note);
        type =
            type instanceof TypeTree.Annotated before && isShort(before.annotations())
                ? new TypeTree.Annotated(span, before.type(), append(before.annotations(), note))
                : new TypeTree.Annotated(span, type, List.of(note));
      }
    }
    return type;
  }

  private TypeTree refined(Span span, List<TypeTree> parents, BlockContext members) {
    return new TypeTree.Refined(span, parents, tree.statements.members(members.content));
  }

  TypeTree simple(SimpleTypeContext simple) {
    List<TypeSuffixContext> suffixes = simple.suffixes;
    TypeTree type = simple.path.isEmpty() ? atom(simple) : path(simple.path);
    for (int i = 0; i < suffixes.size(); i++) {
      TypeSuffixContext suffix = suffixes.get(i);
      Span span = Spans.of(simple.start, suffix.stop);
      type =
          suffix.types == null
              ? new TypeTree.Projection(span, type, Spans.name(suffix.name))
              : new TypeTree.Applied(span, type, arguments(suffix.types));
    }
    return type;
  }

  private TypeTree path(List<Token> path) {
    Token name = path.get(path.size() - 1);
    Span span = Spans.of(path.get(0), name);
    if (path.size() == 1) {
      boolean named = name.getType() == ID && !name.getText().equals("?");
      return named ? new TypeTree.Ident(span, name.getText()) : new TypeTree.Other(span);
    }
    Term qualifier = tree.operands.path(path.subList(0, path.size() - 1));
    return name.getType() == TYPE
        ? new TypeTree.Singleton(span, qualifier)
        : new TypeTree.Select(span, qualifier, Spans.name(name));
  }

  private TypeTree atom(SimpleTypeContext simple) {
    Token atom = simple.atom;
    if (simple.group != null) {
      List<TypeTree> elements = elements(simple.group);
      boolean grouping = elements.size() == 1 && simple.group.items.get(0).name == null;
      return grouping ? elements.get(0) : new TypeTree.Tuple(Spans.of(simple.group), elements);
    }
    if (atom == null || atom.getType() == UNDERSCORE) {
      return new TypeTree.Other(Spans.of(simple));
    }
    Term value = tree.operands.literal(simple.start, atom);
    return new TypeTree.Singleton(value.span(), value);
  }

  private List<TypeTree> elements(ParameterClauseContext group) {
    TypeTree[] elements = new TypeTree[group.items.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = type(group.items.get(i).declared);
    }
    return List.of(elements);
  }

  List<TypeTree> arguments(TypeArgumentsContext list) {
    TypeTree[] arguments = new TypeTree[list.items.size()];
    for (int i = 0; i < arguments.length; i++) {
      TypeArgumentContext item = list.items.get(i);
      boolean wildcard =
          item.start.equals(item.stop)
              && (item.start.getType() == UNDERSCORE || item.start.getText().equals("?"));
      arguments[i] = wildcard ? new TypeTree.Wildcard(Spans.of(item)) : type(item.value);
    }
    return List.of(arguments);
  }

  private static final class Chain extends Operators<TypeTree> {
    Chain(TypeTree first) {
      super(first);
    }

    @Override
    TypeTree combine(TypeTree left, Name operator, TypeTree right) {
      return infix(left, operator, right);
    }
  }
}
