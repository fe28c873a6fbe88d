package safeinit.ide.fix;

import java.util.Optional;
import safeinit.symbols.Member;

/** Makes a field a lazy val, so that its first read initializes it. */
final class MakeLazy {
  private MakeLazy() {}

  static Optional<Plan> plan(Problem problem) {
    return problem
        .lateField()
        .filter(field -> field.members().stream().allMatch(Stability::survivesLaziness))
        .flatMap(field -> Redeclaration.plan(field, "lazy val", Member::isLazy, problem.project()));
  }
}
