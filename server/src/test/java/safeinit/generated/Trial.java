package safeinit.generated;

import java.util.List;
import safeinit.finding.Finding;
import safeinit.finding.Severity;

/** What the runs of a program showed, beside what safeinit says of it. */
record Trial(Program program, List<Observation> observations, List<Finding> findings) {
  enum Verdict {
    SAFE_AND_QUIET,
    FAULTY_AND_WARNED,
    FALSE_WARNING,
    MISSED,
    /** safeinit could not read the program, or gave up. */
    UNCHECKED,
    /** A run never reaches the code after an endless recursion, so it says nothing of that code. */
    SET_ASIDE;

    boolean isDisagreement() {
      return this == FALSE_WARNING || this == MISSED || this == UNCHECKED;
    }
  }

  Verdict verdict() {
    if (findings.stream().anyMatch(finding -> finding.rule().marksUncheckedCode())) {
      return Verdict.UNCHECKED;
    }
    boolean warned = findings.stream().anyMatch(finding -> finding.severity() == Severity.WARNING);
    if (observations.isEmpty()) {
      return warned ? Verdict.FALSE_WARNING : Verdict.SAFE_AND_QUIET;
    }
    return switch (gravest()) {
      case ENDLESS_RECURSION -> Verdict.SET_ASIDE;
      case EARLY_READ, STALE_READ, LAZY_CYCLE, OBJECT_CYCLE, LOST_WRITE ->
          warned ? Verdict.FAULTY_AND_WARNED : Verdict.MISSED;
    };
  }

  /** The verdict, with the kind of fault if there is one. */
  String summary() {
    return verdict() + (observations.isEmpty() ? "" : " " + gravest());
  }

  /** The program, followed by comments that tell both sides. */
  String report() {
    StringBuilder text = new StringBuilder(program.source()).append("// " + summary() + "\n");
    observations.forEach(
        seen -> text.append("// run: " + seen.kind() + " " + seen.description() + "\n"));
    for (Finding finding : findings) {
      text.append(
          "// %s %s: %s\n".formatted(finding.severity(), finding.rule().id(), finding.problem()));
    }
    return text.toString();
  }

  private Observation.Kind gravest() {
    return observations.stream().map(Observation::kind).sorted().findFirst().orElseThrow();
  }
}
