object First:
  val steps = List((n: Int) => n + step) // expect: uninitialized-read "`step`"
  val next = steps.head(1)
  val step = "3".toInt

object Flattened:
  val all = List(1).flatMap(n => Iterator(n).map(_ + step)) // expect: uninitialized-read "`step`"
  val step = "3".toInt

object StillLazy:
  val converted = List(1).to(LazyList).map(_ + step)
  val windows = List(1, 2).sliding(1).map(_.size + step)
  val step = "3".toInt
