package safeinit.symbols;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Turns a class's tree into its declarations. */
final class ClassIndexer {
  private final ClassSymbol cls;
  private final Neighbourhood neighbourhood;
  private final List<Member> constructors = new ArrayList<>(1);
  private final List<Member> members = new ArrayList<>();
  private final List<TypeSymbol> types = new ArrayList<>(0);
  private boolean exports;
  private boolean early;
  private int patterns;

  private ClassIndexer(ClassSymbol cls) {
    this.cls = cls;
    this.neighbourhood = new Neighbourhood(cls.pool(), cls.packageName(), cls, false);
  }

  static Declarations index(ClassSymbol cls) {
    ClassIndexer indexer = new ClassIndexer(cls);
    Definition.Class tree = cls.source().tree();
    Scope scope = Scope.inside(cls);
    cls.pool().open();
    indexer.primaryConstructor(tree, Scope.before(cls));
    indexer.early = true;
    indexer.statements(tree.template().early(), scope);
    indexer.early = false;
    indexer.statements(StaticMembers.bodyOf(cls), scope);
    cls.pool().close();
    return new Declarations(indexer.constructors, indexer.members, indexer.types, indexer.exports);
  }

  static List<Imported> exports(ClassSymbol cls) {
    List<Imported> exports = new ArrayList<>();
    Scope scope = Scope.inside(cls);
    for (Statement statement : StaticMembers.bodyOf(cls)) {
      if (statement instanceof Statement.Import clause) {
        if (clause.export()) {
          exports.add(Imported.resolve(clause, scope));
        } else {
          scope = scope.importing(clause);
        }
      }
    }
    return exports;
  }

  private void primaryConstructor(Definition.Class tree, Scope scope) {
    List<Parameter.Clause> clauses = Desugaring.withEvidence(tree.typeParameters(), tree.clauses());
    Definition.Method constructor =
        new Definition.Method(
            tree.span(), Modifiers.NONE, tree.name(), List.of(), clauses, null, null);
    constructors.add(
        member(constructor, Member.Kind.CONSTRUCTOR, EnumSet.of(Member.Flag.PRIMARY), null, scope));
    for (Parameter.Clause clause : clauses) {
      for (Parameter parameter : clause.parameters()) {
        Modifiers modifiers = parameter.modifiers();
        Set<Member.Flag> flags = EnumSet.of(Member.Flag.PARAMETER);
        boolean exposed =
            modifiers.has(Modifier.VAL)
                || modifiers.has(Modifier.VAR)
                || cls.unit().isCalculus()
                || (cls.isCase() && clause.equals(clauses.get(0)));
        mark(flags, Member.Flag.PRIVATE, !exposed);
        mark(flags, Member.Flag.PLAIN_PARAMETER, !exposed);
        mark(flags, Member.Flag.IMPLICIT, clause.contextual());
        mark(flags, Member.Flag.BY_NAME, parameter.type() instanceof TypeTree.ByName);
        Definition.Method field =
            field(parameter.span(), modifiers, parameter.name(), parameter.type(), null);
        members.add(member(field, kindOfField(modifiers), flags, null, scope));
      }
    }
  }

  private void statements(List<Statement> statements, Scope start) {
    Scope scope = start;
    for (Statement statement : Desugaring.expand(statements)) {
      if (statement instanceof Statement.Import clause) {
        exports |= clause.export();
        scope = clause.export() ? scope : scope.importing(clause);
      } else if (statement instanceof Definition.Value value) {
        value(value, scope);
      } else if (statement instanceof Definition.Method method) {
        method(method, null, scope);
      } else if (statement instanceof Statement.Extension extension) {
        for (Statement inner : extension.methods()) {
          if (inner instanceof Definition.Method method) {
            method(method, extension, scope);
          }
        }
      } else if (statement instanceof Definition.Class tree) {
        nested(tree, scope);
      } else if (statement instanceof Definition.TypeMember tree) {
        types.add(neighbourhood.declare(tree, scope));
      }
    }
  }

  private void nested(Definition.Class tree, Scope scope) {
    ClassSymbol nested = neighbourhood.declare(tree, scope);
    if (nested.isObject()) {
      Definition.Method accessor = field(tree.span(), tree.modifiers(), tree.name(), null, null);
      members.add(
          member(accessor, Member.Kind.OBJECT, EnumSet.of(Member.Flag.FINAL), nested, scope));
    } else {
      types.add(nested);
    }
  }

  private void method(
      Definition.Method written, Statement.@Nullable Extension extension, Scope scope) {
    Definition.Method tree = Desugaring.normalize(written, extension);
    Set<Member.Flag> flags = flagsOfBody(tree);
    mark(flags, Member.Flag.EXTENSION, extension != null);
    if (tree.name().text().equals("this")) {
      constructors.add(
          member(tree, Member.Kind.CONSTRUCTOR, EnumSet.noneOf(Member.Flag.class), null, scope));
    } else {
      members.add(member(tree, Member.Kind.METHOD, flags, null, scope));
    }
  }

  /** A pattern keeps the whole value in a hidden field, from which each name takes its part. */
  private void value(Definition.Value tree, Scope scope) {
    for (Pattern pattern : tree.patterns()) {
      Name name = Desugaring.plainName(pattern);
      if (name != null) {
        addField(field(tree.span(), tree.modifiers(), name, tree.type(), tree.value()), scope);
        continue;
      }
      Span span = pattern.span();
      Name whole = new Name(span, Desugaring.PATTERN_FIELD + patterns++);
      Modifiers hidden =
          tree.modifiers().has(Modifier.LAZY)
              ? Desugaring.modifiers(Modifier.PRIVATE, Modifier.LAZY)
              : Desugaring.modifiers(Modifier.PRIVATE);
      addField(field(tree.span(), hidden, whole, tree.type(), tree.value()), scope);
      for (Name part : Desugaring.boundBy(pattern)) {
        Term.Case only =
            new Term.Case(span, pattern, null, new Term.Ident(part.span(), part.text()));
        Term value = new Term.Match(span, new Term.Ident(span, whole.text()), List.of(only));
        addField(field(tree.span(), tree.modifiers(), part, null, value), scope);
      }
    }
  }

  private void addField(Definition.Method tree, Scope scope) {
    Set<Member.Flag> flags = flagsOfBody(tree);
    Member.Kind kind = kindOfField(tree.modifiers());
    String repeated =
        tree.body() instanceof Term.Select select
            ? select.name().text()
            : tree.body() instanceof Term.Ident ident ? ident.name() : "";
    mark(
        flags,
        Member.Flag.ALIAS,
        kind == Member.Kind.VAL
            && tree.result() == null
            && !repeated.isEmpty()
            && Character.isUpperCase(repeated.charAt(0)));
    mark(flags, Member.Flag.EARLY, early);
    mark(
        flags,
        Member.Flag.INJECTED,
        tree.modifiers().annotations().stream()
            .anyMatch(annotation -> Library.isInjection(annotation.name())));
    mark(flags, Member.Flag.UNSET, kind == Member.Kind.VAR && leavesUnset(tree.body()));
    members.add(member(tree, kind, flags, null, scope));
  }

  private static boolean leavesUnset(@Nullable Term value) {
    return (value instanceof Term.Literal literal && literal.kind() == Term.Literal.Kind.DEFAULT)
        || (value instanceof Term.Ident ident && ident.name().equals("uninitialized"))
        || (value instanceof Term.Select select && select.name().text().equals("uninitialized"));
  }

  private static Member.Kind kindOfField(Modifiers modifiers) {
    if (modifiers.has(Modifier.LAZY)) {
      return Member.Kind.LAZY;
    }
    return modifiers.has(Modifier.VAR) ? Member.Kind.VAR : Member.Kind.VAL;
  }

  private static Definition.Method field(
      Span span, Modifiers modifiers, Name name, @Nullable TypeTree type, @Nullable Term value) {
    return new Definition.Method(span, modifiers, name, List.of(), List.of(), type, value);
  }

  private static Set<Member.Flag> flagsOfBody(Definition.Method tree) {
    Set<Member.Flag> flags = EnumSet.noneOf(Member.Flag.class);
    Term body = tree.body();
    while (body instanceof Term.Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Term only) {
      body = only;
    }
    boolean opaque = body instanceof Term.Staged || tree.modifiers().annotated("native");
    mark(flags, Member.Flag.OPAQUE, opaque);
    mark(
        flags,
        Member.Flag.LITERAL_TYPE,
        tree.result() instanceof TypeTree.Singleton type && type.value() instanceof Term.Literal);
    mark(flags, Member.Flag.ABSTRACT, body == null && !opaque);
    mark(flags, Member.Flag.INFERRED, body != null && tree.result() == null);
    return flags;
  }

  private Member member(
      Definition.Method tree,
      Member.Kind kind,
      Set<Member.Flag> flags,
      @Nullable ClassSymbol objectClass,
      Scope scope) {
    Modifiers modifiers = tree.modifiers();
    mark(flags, Member.Flag.PRIVATE, modifiers.has(Modifier.PRIVATE));
    mark(flags, Member.Flag.FINAL, modifiers.has(Modifier.FINAL));
    mark(flags, Member.Flag.IMPLICIT, modifiers.has(Modifier.IMPLICIT));
    mark(flags, Member.Flag.GIVEN, modifiers.has(Modifier.GIVEN));
    mark(flags, Member.Flag.OVERRIDE, modifiers.has(Modifier.OVERRIDE));
    mark(flags, Member.Flag.INLINE, modifiers.has(Modifier.INLINE));
    String name = kind == Member.Kind.CONSTRUCTOR ? "<init>" : tree.name().text();
    Member.Header header =
        new Member.Header(cls, name, kind, flags, Shape.of(tree.clauses()), objectClass);
    return cls.pool()
        .intern(header, new Member.Source(tree, scope), source -> new Member(header, source));
  }

  private static void mark(Set<Member.Flag> flags, Member.Flag flag, boolean holds) {
    if (holds) {
      flags.add(flag);
    }
  }
}
