package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The shape of the core forms that a well-typed program lowers to. */
public final class Parts {
  private Parts() {}

  /** The expression whose value a block or a wrapper has; null for other forms. */
  public static @Nullable Expr resultOf(Expr expr) {
    if (expr instanceof Expr.Block block) {
      List<Expr> statements = block.statements();
      return statements.isEmpty() ? null : statements.get(statements.size() - 1);
    }
    if (expr instanceof Expr.Region region) {
      return region.body();
    }
    if (expr instanceof Expr.Widen widen) {
      return widen.argument();
    }
    return expr instanceof Expr.Unchecked unchecked ? unchecked.body() : null;
  }

  /** Those directly inside, in the order that they run. A function's body is not among them. */
  public static List<Expr> of(Expr expr) {
    if (expr instanceof Expr.Block block) {
      return block.statements();
    }
    if (expr instanceof Expr.Call call) {
      return Stream.concat(Stream.of(call.receiver()), call.arguments().stream()).toList();
    }
    if (expr instanceof Expr.New creation) {
      return of(creation.outer(), creation.arguments());
    }
    if (expr instanceof Expr.Invoke invoke) {
      return invoke.arguments();
    }
    if (expr instanceof Expr.LibraryCall call) {
      return call.arguments();
    }
    if (expr instanceof Expr.Assign assign) {
      return List.of(assign.receiver(), assign.value());
    }
    if (expr instanceof Expr.Let let) {
      return List.of(let.value());
    }
    if (expr instanceof Expr.SetLocal set) {
      return List.of(set.value());
    }
    if (expr instanceof Expr.Branch branch) {
      return List.of(branch.condition(), branch.then(), branch.otherwise());
    }
    if (expr instanceof Expr.Loop loop) {
      return List.of(loop.condition(), loop.body());
    }
    return Stream.ofNullable(resultOf(expr)).toList();
  }

  private static List<Expr> of(Outer outer, List<Expr> arguments) {
    return outer instanceof Outer.Instance instance
        ? Stream.concat(Stream.of(instance.object()), arguments.stream()).toList()
        : arguments;
  }

  /** Visits the expression and all that are inside it. */
  public static void walk(Expr expr, Consumer<Expr> visitor) {
    visitor.accept(expr);
    of(expr).forEach(part -> walk(part, visitor));
  }

  /** Where the expression, or the part that gives its value, is; a literal is nowhere. */
  public static Site siteOf(Expr expr, Site otherwise) {
    if (expr instanceof Expr.Call call) {
      return call.site();
    }
    if (expr instanceof Expr.This self) {
      return self.site();
    }
    if (expr instanceof Expr.Local local) {
      return local.site();
    }
    if (expr instanceof Expr.New creation) {
      return creation.site();
    }
    if (expr instanceof Expr.Lambda lambda) {
      return lambda.site();
    }
    Expr inner = resultOf(expr);
    return inner == null ? otherwise : siteOf(inner, otherwise);
  }

  /** Those of the class's own body. A {@code var f: T = _} is none: it has its value already. */
  public static List<Expr> statementsOf(ClassSymbol cls, Bodies bodies) {
    Expr body = bodies.of(cls.constructor()).main().body();
    return (body instanceof Expr.Block block ? block.statements() : List.of(body))
        .stream()
            .filter(
                part -> !(part instanceof Expr.Initialize own && own.field().is(Member.Flag.UNSET)))
            .toList();
  }

  /** The calls of the class's parents' constructors. */
  public static List<Body.ParentCall.Known> parentsOf(ClassSymbol cls, Bodies bodies) {
    List<Body.ParentCall.Known> known = new ArrayList<>();
    for (Body.ParentCall call : bodies.of(cls.constructor()).opening().calls()) {
      if (call instanceof Body.ParentCall.Known parent) {
        known.add(parent);
      }
    }
    return known;
  }

  /** The constructor, and the members that have code. */
  public static List<Member> codeOf(ClassSymbol cls) {
    return Stream.concat(Stream.of(cls.constructor()), cls.declarations().members().stream())
        .filter(
            member ->
                Stream.of(Member.Flag.ABSTRACT, Member.Flag.PARAMETER, Member.Flag.UNSET)
                    .noneMatch(member::is))
        .toList();
  }

  /**
   * Visits every expression of the member, those of its functions and its parents' arguments too.
   */
  public static void walk(Member member, Bodies bodies, Consumer<Expr> visitor) {
    new TreeMap<>(bodies.of(member).routines())
        .values()
        .forEach(code -> walk(code.body(), visitor));
    if (member.kind() == Member.Kind.CONSTRUCTOR) {
      for (Body.ParentCall.Known call : parentsOf(member.owner(), bodies)) {
        of(call.outer(), member.owner().isTrait() ? List.of() : call.arguments())
            .forEach(part -> walk(part, visitor));
      }
    }
  }
}
