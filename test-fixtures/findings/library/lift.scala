// `lift` takes no argument, so one that follows it is the partial function's.
object Applied:
  val pick: PartialFunction[Int, Int] = { case 1 => size } // expect: uninitialized-read "`size`"
  val first = pick.lift(1)
  val size = "3".toInt

object OnlyLifted:
  val pick: PartialFunction[Int, Int] = { case 1 => size }
  val total = pick.lift
  val size = "3".toInt
