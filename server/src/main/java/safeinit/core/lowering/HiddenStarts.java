package safeinit.core.lowering;

import java.util.List;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.library.Behaviour;
import safeinit.library.JdkClasses;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Implicits;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.StaticMembers;
import safeinit.symbols.Type;

/**
 * The objects that code starts without naming them, because of where the compiler puts that code.
 */
final class HiddenStarts {
  private HiddenStarts() {}

  /** The methods of a value class become methods of its companion. */
  static Expr ofMethod(Member method, Site site, Expr code) {
    return method.kind() == Member.Kind.METHOD
            && !method.is(Member.Flag.INLINE)
            && !method.is(Member.Flag.OPAQUE)
        ? withCompanion(method.owner(), site, code)
        : code;
  }

  /** For the body of a member: a method's, or a field's initializer. */
  static Expr ofBody(Member member, Site site, Expr body) {
    if (isInStaticField(member)) {
      return fillsCollection(body) ? ofNestedRoutine(member, site, body) : body;
    }
    // A call through a parent's type does not show that the receiver is of a value class.
    ClassSymbol cls = member.owner();
    return isValueClass(cls) && (member.is(Member.Flag.OVERRIDE) || cls.linearization().size() > 1)
        ? ofMethod(member, site, body)
        : body;
  }

  /**
   * Whether the code has a by-name argument that is not lowered as one, as in {@code
   * Array.fill(8)(0)}. The table lists it as by-name only for the lazy collections, since the
   * others run it at once.
   */
  private static boolean fillsCollection(Expr code) {
    if (code instanceof Expr.LibraryCall call
        && Library.isCollection(call.owner())
        && !call.arguments().isEmpty()) {
      Behaviour ofLazy = Library.behaviour("Iterator", call.name());
      int count = call.arguments().size();
      if (ofLazy != null
          && ofLazy.delays(count - 1, count)
          && !(call.arguments().get(count - 1) instanceof Expr.Lambda)) {
        return true;
      }
    }
    return Subexpressions.of(code).stream().anyMatch(HiddenStarts::fillsCollection);
  }

  /** The methods that the compiler writes for a value class are in its companion too. */
  static Typed ofGeneratedMethod(
      Type receiver, String name, Span span, Typed call, Lowering lowering) {
    return receiver instanceof Type.Of of
            && (name.equals("hashCode")
                || (of.cls().isCase() && (name.equals("toString") || name.equals("copy"))))
            && isValueClass(of.cls())
        ? new Typed(withCompanion(of.cls(), lowering.site(span), call.expr()), call.type())
        : call;
  }

  /**
   * The table gives a string the methods of the standard conversions. If such a conversion has its
   * source here, the call starts the object that declares it.
   */
  static Typed ofListedConversion(
      Type receiver, String name, Span span, Typed call, Lowering lowering, Context context) {
    boolean converts =
        receiver.equals(Type.STRING)
            && !name.equals("+")
            && Library.behaviour("String", name) != null
            && Library.universal(name) == null
            && context.scope().term(Library.PREDEF) instanceof Path.Global
            && JdkClasses.membersOf("java.lang.String")
                .filter(own -> !own.contains(name))
                .isPresent();
    Implicits.Found found =
        converts
            ? new Implicits(context.scope(), lowering.member).conversionFor(receiver, name)
            : null;
    return found != null
            && found.certain()
            && found.candidate().path() instanceof Path.Select select
            && select.prefix() instanceof Path.Global global
            && global.object().qualifiedName().equals("scala." + Library.PREDEF)
        ? call.after(List.of(new Expr.Global(lowering.site(span), global.object())))
        : call;
  }

  /** A lambda or a local method in a {@code @static} field becomes a method of the object. */
  static Expr ofNestedRoutine(Member member, Site site, Expr body) {
    return isInStaticField(member)
        ? Expr.block(List.of(new Expr.Global(site, StaticMembers.writtenIn(member.owner()))), body)
        : body;
  }

  static boolean isInStaticField(Member member) {
    return member.isField() && StaticMembers.areHeldBy(member.owner());
  }

  /** A class's first instance runs the initializers of its companion's {@code @static} fields. */
  static List<Expr> ofConstructor(ClassSymbol cls) {
    ClassSymbol companion = cls.isObject() || cls.isTrait() ? null : cls.companion();
    ClassSymbol holder = companion == null ? null : StaticMembers.holderIn(companion);
    return holder == null ? List.of() : List.of(new Expr.Global(Site.nameOf(cls), holder));
  }

  private static Expr withCompanion(ClassSymbol cls, Site site, Expr code) {
    ClassSymbol companion = isValueClass(cls) ? cls.companion() : null;
    return companion != null && companion.isGlobalObject()
        ? Expr.block(List.of(new Expr.Global(site, companion)), code)
        : code;
  }

  private static boolean isValueClass(ClassSymbol cls) {
    return !cls.isCompiled()
        && !cls.isAbstract()
        && !cls.isObject()
        && cls.signature().parents().contains(Type.named("AnyVal"));
  }
}
