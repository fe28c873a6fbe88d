package safeinit.globals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.Origins;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Finds the handlers that the program registers with a library, such as a logger's, and that a call
 * in an object's initializer would make the library run. The registration may be anywhere in the
 * program, since it can come before the object is first used.
 */
final class RegisteredHandlers {
  /** {@code method} is the one by which the library runs a handler of the class. */
  record Handler(Site registeredAt, ClassSymbol cls, String method) {}

  private final ClassSymbol object;
  private final Bodies bodies;
  private final Origins origins;
  private final Map<String, List<Expr.Call>> registrations = new HashMap<>(0);

  /** The registrations that the initializer itself has made so far. */
  private final Set<Site> made = new HashSet<>(0);

  RegisteredHandlers(ClassSymbol object, Bodies bodies) {
    this.object = object;
    this.bodies = bodies;
    this.origins = new Origins(bodies);
  }

  void initializerRegisters(Site site) {
    made.add(site);
  }

  /** The handlers that this call runs, given the name of the method that registers them. */
  List<Handler> calledBy(LibraryCall<Ref> call, String registering) {
    if (!(origins.callAt(call.site()) instanceof Expr.Call announcement)) {
      return List.of();
    }
    List<Handler> handlers = new ArrayList<>(0);
    for (Expr.Call registration :
        registrations.computeIfAbsent(registering, name -> find(call.owner(), name))) {
      ClassSymbol cls =
          registration.arguments().isEmpty() ? null : classOf(registration.arguments().get(0));
      String method = cls == null ? null : methodOf(cls);
      // The object's own code runs only once its initializer has started.
      boolean mayPrecede =
          !registration.site().isWithin(object) || made.contains(registration.site());
      if (cls != null
          && method != null
          && mayPrecede
          && hears(registration.receiver(), announcement.receiver())) {
        handlers.add(new Handler(registration.site(), cls, method));
      }
    }
    return handlers;
  }

  /**
   * Whether the two are one source of events, or the first is above the second by its dotted name.
   */
  private boolean hears(Expr listener, Expr speaker) {
    Expr first = origins.definitionOf(listener);
    Expr second = origins.definitionOf(speaker);
    String above = nameOf(first);
    String below = nameOf(second);
    return first.equals(second)
        || "".equals(above)
        || (above != null && below != null && (below + ".").startsWith(above + "."));
  }

  private @Nullable String nameOf(Expr lookup) {
    List<Expr> arguments = Origins.argumentsOf(lookup);
    return lookup instanceof Expr.LibraryCall && arguments.size() == 1
        ? origins.constantOf(arguments.get(0)).map(Constant::text).orElse(null)
        : null;
  }

  private @Nullable ClassSymbol classOf(Expr handler) {
    Expr origin = origins.definitionOf(handler);
    if (origin instanceof Expr.New creation) {
      return creation.constructor().owner();
    }
    return origin instanceof Expr.Global global ? global.object() : null;
  }

  private static @Nullable String methodOf(ClassSymbol cls) {
    return cls.hierarchy().externalAncestors().stream()
        .map(parent -> Library.callback(Library.listed(parent)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private List<Expr.Call> find(String owner, String registering) {
    List<Expr.Call> found = new ArrayList<>(0);
    Deque<ClassSymbol> pending = new ArrayDeque<>();
    object
        .unit()
        .program()
        .unitsThatMention(registering)
        .forEach(unit -> pending.addAll(unit.topLevel()));
    for (ClassSymbol cls = pending.poll(); cls != null; cls = pending.poll()) {
      pending.addAll(cls.declarations().classes());
      List<Member> members = new ArrayList<>(cls.declarations().constructors());
      members.addAll(cls.declarations().members());
      for (Member member : members) {
        if (member.objectClass() == null && !member.is(Member.Flag.ABSTRACT)) {
          found.addAll(origins.callsIn(member, owner, registering));
          pending.addAll(bodies.of(member).locals());
        }
      }
    }
    return found;
  }
}
