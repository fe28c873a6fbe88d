trait Sign:
  def town: String
  val label: String = town.toUpperCase

class Plain(depot: String) extends Sign:
  final val town: String = s"in ${depot.trim}" // fix: Make `town` a lazy val; Make `town` a def; Suppress

// A def would give a new answer at every use.
class Random extends Sign:
  val town: String = java.util.UUID.randomUUID().toString // fix: Make `town` a lazy val; Suppress

class Variable(depot: String) extends Sign:
  var town: String = depot // fix: Suppress

// A strict val cannot override a lazy one, but it can a def.
class Open(depot: String) extends Sign:
  val town: String = depot // fix: Make `town` a def; Suppress

abstract class Heir(override val town: String) extends Open(town)

class Implicit(n: Int):
  val shown: String = implicitly[Ordering[Int]].toString + scale // fix: Move `scale` above `shown`; Make `scale` a lazy val; Suppress
  private implicit val scale: BigInt = BigInt(n)
