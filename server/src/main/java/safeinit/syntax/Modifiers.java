package safeinit.syntax;

import java.util.List;
import java.util.Set;

/** The keywords and annotations in front of a definition or a parameter. */
public record Modifiers(Set<Modifier> keywords, List<Annotation> annotations) {
  public static final Modifiers NONE = new Modifiers(Set.of(), List.of());

  public boolean has(Modifier modifier) {
    return keywords.contains(modifier);
  }

  public boolean annotated(String name) {
    for (Annotation annotation : annotations) {
      if (annotation.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
