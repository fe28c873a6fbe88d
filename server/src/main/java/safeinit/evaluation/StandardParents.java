package safeinit.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What the methods of {@code App} and {@code Enumeration} need of the object that inherits them.
 * Neither the table nor the bytecode can say it, since it depends on the subclass's own fields.
 */
final class StandardParents<A extends Atom> {
  private static final Set<String> METHODS =
      Set.of("args", "Value", "values", "maxId", "withName", "apply", "toString");

  private final Domain<A> domain;
  private final Store<A> store;
  private final Bodies bodies;
  private final Enumerations enumerations;

  StandardParents(Domain<A> domain, Bodies bodies) {
    this.domain = domain;
    this.store = domain.store();
    this.bodies = bodies;
    this.enumerations = new Enumerations(bodies);
  }

  /** The call's value, or null if the usual dispatch is to give it. */
  @Nullable Values<A> call(Site site, A receiver, Selector selector, int arguments) {
    String name = selector.name();
    if (!METHODS.contains(name)) {
      return null;
    }
    if (receiver instanceof Atom.UnnamedValue value && name.equals("toString")) {
      return showValueOf(site, value.enumeration());
    }
    if (!(receiver instanceof Atom.Instance instance)) {
      return null;
    }
    ClassSymbol cls = instance.cls();
    if (name.equals("toString")) {
      ClassSymbol around = Enumerations.enumerationAround(cls);
      return around != null && around.isGlobalObject() && enumerations.isUnnamedValue(cls)
          ? showValueOf(site, around)
          : null;
    }
    boolean inherits =
        name.equals("args") ? DelayedInit.isApp(cls) : Enumerations.isEnumeration(cls);
    if (!inherits || !Dispatch.suits(cls, selector)) {
      return null;
    }
    Member target = Dispatch.target(cls, selector, arguments);
    if (target != null && !target.isCompiled()) {
      return null;
    }
    if (name.equals("args")) {
      return store.readProgramArguments(site, receiver) ? domain.known(Constant.NULL, null) : null;
    }
    return store.isUnderConstruction(receiver) ? onEnumeration(site, receiver, cls, name) : null;
  }

  private @Nullable Values<A> onEnumeration(Site site, A object, ClassSymbol cls, String method) {
    List<Expr> written = argumentsAt(site);
    if (method.equals("Value")) {
      return written != null && Enumerations.leaveUnnamed(written)
          ? store.unnamedValueOf(object)
          : null;
    }
    List<Member> fields = enumerations.valueFields(cls);
    if (method.equals("values") || method.equals("maxId")) {
      // Code that makes a value may count the earlier ones, to number it.
      if (!enumerations.makesValue(site.member())) {
        store.readForEnumeration(site, object, fields, EnumerationUse.ALL_VALUES);
      }
    } else {
      // Whatever the key is, the search fails while there is no value at all.
      Optional<Member> wanted =
          written != null && written.size() == 1 && written.get(0) instanceof Expr.Literal key
              ? enumerations.fieldFor(cls, key)
              : Optional.empty();
      store.readForEnumeration(
          site,
          object,
          wanted.or(() -> fields.stream().findFirst()).stream().toList(),
          EnumerationUse.ONE_VALUE);
    }
    if (method.equals("maxId") || !enumerations.hasUnnamedValue(cls)) {
      return null;
    }
    if (method.equals("withName")) {
      searchNames(site, object, cls);
    }
    Values<A> value = store.unnamedValueOf(object);
    return value != null && method.equals("values")
        ? store.container(site, "Set", List.of(value, Values.none()))
        : value;
  }

  private Values<A> showValueOf(Site site, ClassSymbol enumeration) {
    for (A object : domain.global(site, enumeration, false)) {
      if (object instanceof Atom.Instance && store.isUnderConstruction(object)) {
        searchNames(site, object, enumeration);
      }
    }
    return domain.plain();
  }

  private void searchNames(Site site, A object, ClassSymbol cls) {
    store.readForEnumeration(site, object, enumerations.searchedForNames(cls), EnumerationUse.NAME);
    for (Member lazy : enumerations.lazyValsSearchedForNames(cls)) {
      domain.call(site, object, new Selector.Virtual(lazy), List.of());
    }
  }

  /** The arguments as they are written; null if the site is no call in the source. */
  private @Nullable List<Expr> argumentsAt(Site site) {
    Deque<Expr> open = new ArrayDeque<>();
    bodies.of(site.member()).routines().values().forEach(code -> open.add(code.body()));
    while (!open.isEmpty()) {
      Expr expr = open.remove();
      if (expr instanceof Expr.Call call && call.site().equals(site)) {
        return call.arguments();
      }
      open.addAll(Subexpressions.of(expr));
    }
    return null;
  }
}
