package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Gives meaning to written types. */
public final class TypeResolver {
  private TypeResolver() {}

  public static Type resolve(@Nullable TypeTree tree, Scope scope) {
    if (tree == null) {
      return Type.UNKNOWN;
    }
    TypeName named = nameOf(tree, scope);
    if (named != null) {
      Type type =
          apply(
              named.symbol(),
              tree instanceof TypeTree.Applied applied
                  ? all(applied.arguments(), scope)
                  : List.of());
      return named.symbol() instanceof TypeMember alias && named.prefix() != null
          ? alias.selectedFrom(named.prefix(), type)
          : type;
    }
    if (tree instanceof TypeTree.Function function) {
      return Type.function(
          function.parameters().stream().map(each -> parameter(each, scope)).toList(),
          resolve(function.result(), scope),
          function.contextual());
    }
    if (tree instanceof TypeTree.Tuple tuple) {
      return Type.tuple(all(tuple.elements(), scope));
    }
    if (tree instanceof TypeTree.Singleton singleton) {
      Path path = Paths.resolve(singleton.value(), scope);
      // A compiled type that names a standard object, as `None.type` does, is like no other type.
      return path instanceof Path.External object && scope.unit().compiled() != null
          ? Type.named(object.name())
          : path.type();
    }
    if (tree instanceof TypeTree.Intersection both) {
      return new Type.Intersection(all(both.parts(), scope));
    }
    if (tree instanceof TypeTree.Refined refined) {
      // The unknown part stands for the structural members.
      return new Type.Intersection(
          Desugaring.concat(all(refined.parents(), scope), List.of(Type.UNKNOWN)));
    }
    if (tree instanceof TypeTree.Union union) {
      return all(union.parts(), scope).stream().reduce(Subtyping::join).orElse(Type.UNKNOWN);
    }
    if (tree instanceof TypeTree.Annotated annotated) {
      return resolve(annotated.type(), scope);
    }
    if (tree instanceof TypeTree.Wildcard) {
      return Type.WILDCARD;
    }
    if (tree instanceof TypeTree.ByName byName) {
      return resolve(byName.type(), scope);
    }
    return tree instanceof TypeTree.Repeated repeated
        ? Type.named("Seq", resolve(repeated.type(), scope))
        : Type.UNKNOWN;
  }

  private static Type parameter(TypeTree tree, Scope scope) {
    Type type = resolve(tree, scope);
    return tree instanceof TypeTree.ByName ? Type.byName(type) : type;
  }

  public static List<Type> all(List<TypeTree> trees, Scope scope) {
    List<Type> types = new ArrayList<>(trees.size());
    for (TypeTree tree : trees) {
      types.add(resolve(tree, scope));
    }
    return types;
  }

  /** The name at the head of a type, if it has one. */
  public static @Nullable TypeName nameOf(TypeTree tree, Scope scope) {
    if (tree instanceof TypeTree.Applied applied) {
      return nameOf(applied.constructor(), scope);
    }
    if (tree instanceof TypeTree.Ident ident) {
      TypeName found = scope.type(ident.name());
      return found != null ? found : external(Paths.unknownName(ident.name(), scope));
    }
    if (tree instanceof TypeTree.Select select && select.qualifier() instanceof Term.Super parent) {
      return inherited(parent, select.name().text(), scope);
    }
    if (tree instanceof TypeTree.Select select) {
      Path qualifier = Paths.resolve(select.qualifier(), scope);
      TypeName found = Names.of(qualifier, scope.unit()).type(select.name().text());
      return found != null ? found : external(Paths.unknownMember(qualifier, select.name().text()));
    }
    if (tree instanceof TypeTree.Projection projection) {
      Type owner = resolve(projection.qualifier(), scope);
      return new MemberNames(new Path.External(""), owner, scope.unit())
          .type(projection.name().text());
    }
    return null;
  }

  /** {@code super.Name} means an ancestor's class, and never the one that hides it. */
  private static TypeName inherited(Term.Super parent, String name, Scope scope) {
    ClassSymbol cls = Paths.enclosing(parent.qualifier(), scope);
    if (cls != null) {
      for (ClassSymbol ancestor :
          cls.fullLinearization().subList(1, cls.fullLinearization().size())) {
        TypeSymbol found =
            parent.parent() == null
                ? ancestor.declarations().type(name)
                : ancestor.name().equals(parent.parent()) ? ancestor.members().type(name) : null;
        if (found != null) {
          return new TypeName(found, new Path.This(cls));
        }
      }
    }
    return external(new Path.External(Library.UNLISTED + "." + name));
  }

  private static TypeName external(Path.External path) {
    return new TypeName(Type.named(path.name()), null);
  }

  public static Type apply(TypeSymbol symbol, List<Type> arguments) {
    if (symbol instanceof ClassSymbol cls) {
      return new Type.Of(cls, arguments);
    }
    if (symbol instanceof TypeMember member) {
      return member.applied(arguments);
    }
    if (symbol instanceof Type.External external) {
      // A member of a value whose type is unknown may be an alias of anything.
      return external.name().startsWith("?") ? Type.UNKNOWN : external.withArguments(arguments);
    }
    Type.Variable variable = (Type.Variable) symbol;
    return arguments.isEmpty() ? variable : variable.bound();
  }
}
