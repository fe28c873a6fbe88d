package safeinit.generated;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All declarations of a program. */
record Outline(List<Template> topLevel, boolean isScala3) {
  Stream<Template> all() {
    return topLevel.stream().flatMap(top -> Stream.concat(Stream.of(top), top.inner().stream()));
  }

  Optional<Template> templateOf(Type type) {
    return all().filter(template -> template.type().equals(type)).findFirst();
  }

  Optional<Template> outerOf(Template inner) {
    return topLevel.stream().filter(top -> top.inner().contains(inner)).findFirst();
  }

  Template companionOf(Template cls) {
    return templateOf(new Type.Instance(cls.name() + "$")).orElseThrow();
  }

  boolean conforms(Type actual, Type wanted) {
    return actual.equals(wanted)
        || templateOf(actual).filter(template -> template.conformsTo(wanted)).isPresent();
  }
}
