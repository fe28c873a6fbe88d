package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Shape;

/** Carries out a call on one receiver: an object, a function, or a library's value. */
public final class Dispatcher<A extends Atom> {
  private final Domain<A> domain;
  private final Store<A> store;
  private final Evaluator<A> evaluator;
  private final CompiledCalls<A> compiled;
  private final StandardParents<A> standardParents;

  public Dispatcher(Domain<A> domain, Evaluator<A> evaluator) {
    this.domain = domain;
    this.store = domain.store();
    this.evaluator = evaluator;
    this.standardParents = new StandardParents<>(domain, evaluator.bodies());
    this.compiled = new CompiledCalls<>(domain, evaluator, evaluator.bodies());
  }

  public Values<A> call(Site site, A receiver, Selector selector, List<Values<A>> arguments) {
    Values<A> inherited = standardParents.call(site, receiver, selector, arguments.size());
    if (inherited != null) {
      return inherited;
    }
    if (receiver instanceof Atom.Instance instance) {
      return onInstance(site, receiver, instance.cls(), selector, arguments);
    }
    if (receiver instanceof Atom.Closure closure) {
      return onClosure(site, receiver, closure.routine(), selector, arguments);
    }
    String owner =
        receiver instanceof Atom.Container container
            ? container.type()
            : selector instanceof Selector.Named named ? named.owner() : Library.UNLISTED;
    LibraryCall<A> call = LibraryCall.of(site, owner, selector.name(), receiver, arguments);
    Member declared =
        selector instanceof Selector.Virtual virtual
            ? virtual.member()
            : selector instanceof Selector.Super exact ? exact.member() : null;
    if (declared != null
        && declared.isCompiled()
        && (call.behaviour() == null || owner.equals(Library.UNLISTED))) {
      return compiled.invoke(
          site, receiver, declared, selector instanceof Selector.Super, arguments);
    }
    // The table's lines for a receiver of no listed class go by the method's name alone.
    boolean guessed =
        owner.equals(Library.UNLISTED)
            && call.is(Behaviour.Trait.RUNS)
            && Library.universal(call.name()) == null;
    return guessed
        ? assuming(Assumption.Kind.FUNCTION_RUNS_NOW, site, call.name(), () -> domain.library(call))
        : domain.library(call);
  }

  private Values<A> assuming(
      Assumption.Kind kind, Site site, String name, Supplier<Values<A>> code) {
    return site.member().unit().isCalculus()
        ? code.get()
        : evaluator.assuming(new Assumption(kind, site, name), code);
  }

  /** Runs or reads a member that is known to be the target. */
  public Values<A> invoke(Site site, A receiver, Member member, List<Values<A>> arguments) {
    if (member.isField()) {
      return store.read(site, receiver, member);
    }
    LibraryCall<A> listed = prevailing(site, receiver, member, arguments);
    if (listed != null) {
      return domain.library(listed);
    }
    if (member.is(Member.Flag.OPAQUE)) {
      return domain.library(
          new LibraryCall<>(site, Library.UNLISTED, member.name(), null, null, arguments));
    }
    return member.isCompiled()
        ? compiled.invoke(site, receiver, member, receiver instanceof Atom.Instance, arguments)
        : domain.run(site, Routine.of(member), Enclosure.of(Values.of(receiver)), arguments);
  }

  /**
   * The call as the table has it, if its line wins over source that hands code to other threads.
   */
  private @Nullable LibraryCall<A> prevailing(
      Site site, A receiver, Member member, List<Values<A>> arguments) {
    boolean makes = member.name().equals("apply") && member.owner().isObject();
    String name = makes ? Library.NEW : member.name();
    if (!Library.mayPrevail(name) || member.isCompiled()) {
      return null;
    }
    LibraryCall<A> call =
        LibraryCall.of(
            site,
            Library.listed(member.owner().qualifiedName()),
            name,
            makes ? null : receiver,
            arguments);
    return call.is(Behaviour.Trait.PREVAILS) ? call : null;
  }

  /** The same, for a call that was written without knowing the member's parameters. */
  public Values<A> invokeByName(Site site, A receiver, Member member, List<Values<A>> written) {
    List<Values<A>> arguments = new ArrayList<>();
    int next = 0;
    for (Shape.Clause clause : member.shape().clauses()) {
      for (Shape.Slot slot : clause.slots()) {
        if (clause.contextual() || (next == written.size() && !slot.repeated())) {
          arguments.add(domain.plain());
        } else if (slot.repeated()) {
          Values<A> elements = Values.joinAll(written.subList(next, written.size()));
          arguments.add(store.container(site, "Seq", List.of(elements, Values.none())));
          next = written.size();
        } else {
          Values<A> value = written.get(next++);
          arguments.add(
              domain.widen(
                  slot.byName() ? value : evaluator.force(site, value), Domain.USUAL_HEIGHT));
        }
      }
    }
    Values<A> result = invoke(site, receiver, member, arguments);
    if (member.is(Member.Flag.BY_NAME)) {
      result = evaluator.force(site, result);
    }
    List<Values<A>> rest = written.subList(next, written.size());
    return rest.isEmpty() || (next == 0 && member.name().equals("apply"))
        ? result
        : result.flatMap(value -> domain.call(site, value, Selector.Named.of("apply"), rest));
  }

  private Values<A> onInstance(
      Site site, A receiver, ClassSymbol cls, Selector selector, List<Values<A>> arguments) {
    if (!Dispatch.suits(cls, selector)) {
      return Values.none();
    }
    if (site.member().isCompiled() && !compiled.callsBack(cls, site)) {
      return domain.plain();
    }
    Member member = Dispatch.target(cls, selector, arguments.size());
    if (member != null && selector instanceof Selector.Named named) {
      Assumption.Kind doubt = Dispatch.doubtOf(cls, named, member, arguments.size());
      return doubt == null
          ? invokeByName(site, receiver, member, arguments)
          : assuming(
              doubt, site, named.name(), () -> invokeByName(site, receiver, member, arguments));
    }
    if (member != null) {
      return invoke(site, receiver, member, arguments);
    }
    String name = selector.name();
    if (name.endsWith("_=") && arguments.size() == 1) {
      for (Member field : cls.members().named(name.substring(0, name.length() - 2))) {
        if (field.kind() == Member.Kind.VAR && field.isField()) {
          store.write(site, receiver, field, arguments.get(0));
          return domain.plain();
        }
      }
    }
    Values<A> generated = generated(site, receiver, cls, name);
    if (generated != null) {
      return generated;
    }
    for (String parent : cls.hierarchy().externalAncestors()) {
      String listed = Library.listed(parent);
      if (!listed.equals(Library.UNLISTED)
          && !Library.isCollection(listed)
          && Library.behaviour(listed, name) != null) {
        return domain.library(LibraryCall.of(site, listed, name, receiver, arguments));
      }
    }
    // By its name alone, an inherited method may be known to keep code, but never to run it.
    LibraryCall<A> byName = LibraryCall.of(site, Library.UNLISTED, name, receiver, arguments);
    return domain.library(
        byName.is(Behaviour.Trait.LATER)
            ? byName
            : new LibraryCall<>(
                site, Library.UNLISTED, name, Library.universal(name), receiver, arguments));
  }

  /** The methods that the compiler writes for a case class, all of which read its parameters. */
  private @Nullable Values<A> generated(Site site, A receiver, ClassSymbol cls, String name) {
    ClassSymbol product =
        cls.linearization().stream().filter(ClassSymbol::isCase).findFirst().orElse(null);
    if (product == null) {
      return null;
    }
    List<Member> fields =
        product.declarations().parameters().stream()
            .filter(f -> !f.is(Member.Flag.IMPLICIT))
            .toList();
    int part = LibraryCall.tupleIndex(name);
    if (part >= 0 && part < fields.size()) {
      return store.read(site, receiver, fields.get(part));
    }
    if (name.equals("toString") || name.equals("hashCode")) {
      return domain.generated(
          site,
          receiver,
          name,
          () -> {
            for (Member field : fields) {
              domain.forEachTarget(
                  site,
                  store.read(site, receiver, field),
                  value -> domain.call(site, value, Selector.Named.of(name), List.of()));
            }
          });
    }
    return name.startsWith("product") || name.equals("canEqual") ? domain.plain() : null;
  }

  private Values<A> onClosure(
      Site site, A receiver, Routine routine, Selector selector, List<Values<A>> arguments) {
    if (selector instanceof Selector.Virtual virtual
        && !virtual.member().is(Member.Flag.ABSTRACT)) {
      // The lambda implements a trait's one abstract method, and inherits the others.
      return virtual.member().owner().isAbstract() && !virtual.member().isField()
          ? invoke(site, receiver, virtual.member(), arguments)
          : domain.plain();
    }
    if (selector instanceof Selector.Named
        && Library.behaviour("Function1", selector.name()) != null) {
      return domain.library(
          LibraryCall.of(site, "Function1", selector.name(), receiver, arguments));
    }
    return domain.run(site, routine, store.enclosureOf(receiver), arguments);
  }
}
