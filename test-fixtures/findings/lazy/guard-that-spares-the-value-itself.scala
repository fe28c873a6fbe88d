trait Term { def simplified: Term }
final class Sum(val parts: List[Term]) extends Term:
  lazy val simplified: Term = Sum(flatten(this))
  private def flatten(term: Term): List[Term] = term match
    case sum: Sum if sum.parts.nonEmpty => sum.parts
    case other => List(other.simplified)
final class Twice(val part: Term) extends Term:
  lazy val simplified: Term = Twice(inner(this))
  private def inner(term: Term): Term = term match
    case sum: Sum if sum.parts.nonEmpty => sum
    case other => other.simplified // expect: lazy-cycle "`simplified`"
