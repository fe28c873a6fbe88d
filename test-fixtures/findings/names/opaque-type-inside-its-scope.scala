object Masks:
  opaque type Mask = Int
  val none: Mask = 0
  // The inner `|` is that of `Int`, so the call ends, and gives a value to go on with.
  extension (mask: Mask) def |(bit: Int): Mask = mask | bit

object Defaults:
  val all = (Masks.none | 1).toString.map(_ + offset) // expect: uninitialized-read "`offset`"
  val offset = "3".toInt
