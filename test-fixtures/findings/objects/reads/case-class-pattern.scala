case class Pair(left: () => Int, right: () => Int)
object Scales:
  val pair = Pair(() => 1, () => weight) // expect: uninitialized-read "`weight` above `heavy`"
  val light = pair match { case Pair(f, _) => f() }
  val heavy = pair match { case Pair(_, f) => f() }
  val weight = 2
