package safeinit.compiled;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.classfile.format.JvmNames;
import safeinit.classfile.model.BinaryClass;
import safeinit.classfile.model.BinaryDefinition;
import safeinit.classfile.model.BinaryFlag;
import safeinit.classfile.model.BinaryMember;
import safeinit.classfile.model.BinaryModifiers;
import safeinit.classfile.model.BinaryParameter;
import safeinit.classfile.model.BinaryType;
import safeinit.classfile.model.BinaryTypeMember;
import safeinit.classfile.model.BinaryTypeParameter;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Template;
import safeinit.syntax.Term;
import safeinit.syntax.TypeParameter;
import safeinit.syntax.TypeTree;

/** Makes the tree of one top-level name. What is private to the library is left out. */
final class StubTrees {
  private static final Map<BinaryFlag, Modifier> KEYWORDS =
      Map.of(
          BinaryFlag.ABSTRACT,
          Modifier.ABSTRACT,
          BinaryFlag.FINAL,
          Modifier.FINAL,
          BinaryFlag.GIVEN,
          Modifier.GIVEN,
          BinaryFlag.IMPLICIT,
          Modifier.IMPLICIT,
          BinaryFlag.LAZY,
          Modifier.LAZY,
          BinaryFlag.OPAQUE,
          Modifier.OPAQUE);

  /** Stands for every body and default argument, none of which is read from the tree. */
  private static final Term UNREAD = new Term.Malformed(StubTypes.NOWHERE);

  private final List<BinaryDefinition> definitions = new ArrayList<>();
  private final StubTypes types = new StubTypes();

  private StubTrees() {}

  static CompiledFile of(String packageName, String name, List<BinaryClass> classes) {
    StubTrees stubs = new StubTrees();
    List<Statement> statements = classes.stream().<Statement>map(stubs::cls).toList();
    List<String> path = packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
    SourceFile file = new SourceFile(JvmNames.topLevel(packageName, name) + ".class", "");
    return new CompiledFile(
        new SyntaxTree(
            file,
            List.of(new Statement.Packaging(StubTypes.NOWHERE, path, statements)),
            List.of(),
            List.of(),
            List.of(),
            List.of()),
        stubs.definitions);
  }

  private Definition.Class cls(BinaryClass cls) {
    Name name = declare(cls, cls.name());
    List<TypeParameter> typeParameters = typeParameters(cls.typeParameters());
    List<Template.Parent> parents =
        cls.parents().stream()
            .map(parent -> new Template.Parent(name.span(), types.of(parent), List.of()))
            .toList();
    BinaryType selfType = cls.selfType();
    Template.Self self = selfType == null ? null : new Template.Self("_", types.of(selfType));
    types.enter(cls.name());
    List<Statement> body = new ArrayList<>();
    for (BinaryDefinition definition : cls.definitions()) {
      if (definition instanceof BinaryClass nested) {
        body.add(cls(nested));
      } else if (definition instanceof BinaryTypeMember type) {
        body.add(typeMember(type));
      } else if (definition instanceof BinaryMember member && !isPrivate(member)) {
        body.add(member(member));
      }
    }
    types.leave();
    Definition.Class.Kind kind =
        switch (cls.kind()) {
          case CLASS -> Definition.Class.Kind.CLASS;
          case TRAIT -> Definition.Class.Kind.TRAIT;
          case OBJECT -> Definition.Class.Kind.OBJECT;
        };
    Set<Modifier> keywords = keywordsOf(cls);
    if (cls.kind() != BinaryClass.Kind.OBJECT || isPrivate(cls)) {
      // The conversion of an implicit class is a member of its own already.
      keywords.remove(Modifier.IMPLICIT);
    }
    return new Definition.Class(
        name.span(),
        modifiers(keywords),
        kind,
        name,
        typeParameters,
        List.of(),
        new Template(List.of(), parents, self, body));
  }

  private Statement typeMember(BinaryTypeMember type) {
    Name name = declare(type, type.name());
    BinaryType alias = type.alias();
    return new Definition.TypeMember(
        name.span(),
        modifiers(keywordsOf(type)),
        name,
        typeParameters(type.typeParameters()),
        alias == null ? null : types.of(alias),
        types.bound(type.upper()));
  }

  private Statement member(BinaryMember member) {
    boolean constructor = member.kind() == BinaryMember.Kind.CONSTRUCTOR;
    Name name = declare(member, constructor ? "this" : member.name());
    if (member.kind() == BinaryMember.Kind.VAL || member.kind() == BinaryMember.Kind.VAR) {
      return value(member, name);
    }
    Definition.Method method =
        new Definition.Method(
            name.span(),
            modifiers(keywordsOf(member)),
            name,
            typeParameters(member.typeParameters()),
            member.clauses().stream().map(this::clause).toList(),
            types.of(member.result()),
            bodyOf(member));
    return member.has(BinaryFlag.EXTENSION)
        ? new Statement.Extension(name.span(), List.of(), List.of(), List.of(method))
        : method;
  }

  /** A constant is written as source has it: final, with a literal and no type. */
  private Definition.Value value(BinaryMember member, Name name) {
    Set<Modifier> keywords = keywordsOf(member);
    Term constant = member.constant().map(StubTypes::literal).orElse(null);
    if (constant != null) {
      keywords.add(Modifier.FINAL);
    }
    if (member.kind() == BinaryMember.Kind.VAR) {
      keywords.add(Modifier.VAR);
    }
    Span span = name.span();
    return new Definition.Value(
        span,
        modifiers(keywords),
        List.of(new Pattern.Bind(span, name, new Pattern.Wildcard(span))),
        constant != null ? null : types.of(member.result()),
        constant != null ? constant : bodyOf(member));
  }

  private static @Nullable Term bodyOf(BinaryMember member) {
    if (member.has(BinaryFlag.MACRO)) {
      return new Term.Staged(StubTypes.NOWHERE, null);
    }
    return member.has(BinaryFlag.ABSTRACT) ? null : UNREAD;
  }

  private Parameter.Clause clause(BinaryParameter.Clause clause) {
    return new Parameter.Clause(
        clause.parameters().stream().map(this::parameter).toList(), clause.isContextual());
  }

  private Parameter parameter(BinaryParameter parameter) {
    Span span = StubTypes.NOWHERE;
    TypeTree type = types.of(parameter.type());
    if (parameter.has(BinaryFlag.REPEATED)) {
      type = new TypeTree.Repeated(span, type);
    } else if (parameter.has(BinaryFlag.BY_NAME) || parameter.has(BinaryFlag.INLINE)) {
      type = new TypeTree.ByName(span, type);
    }
    return new Parameter(
        span,
        Modifiers.NONE,
        new Name(span, parameter.name()),
        type,
        parameter.has(BinaryFlag.HAS_DEFAULT) ? UNREAD : null);
  }

  private List<TypeParameter> typeParameters(List<BinaryTypeParameter> parameters) {
    return parameters.stream()
        .map(
            each ->
                new TypeParameter(
                    new Name(StubTypes.NOWHERE, each.name()),
                    null,
                    types.bound(each.upper()),
                    List.of()))
        .toList();
  }

  private Name declare(BinaryDefinition definition, String name) {
    definitions.add(definition);
    return new Name(new Span(definitions.size() - 1, definitions.size()), name);
  }

  private static boolean isPrivate(BinaryDefinition definition) {
    return definition.modifiers().access() == BinaryModifiers.Access.PRIVATE;
  }

  private static Set<Modifier> keywordsOf(BinaryDefinition definition) {
    Set<Modifier> keywords = EnumSet.noneOf(Modifier.class);
    for (BinaryFlag flag : definition.modifiers().flags()) {
      Modifier keyword = KEYWORDS.get(flag);
      if (keyword != null) {
        keywords.add(keyword);
      }
    }
    return keywords;
  }

  private static Modifiers modifiers(Set<Modifier> keywords) {
    return keywords.isEmpty() ? Modifiers.NONE : new Modifiers(keywords, List.of());
  }
}
