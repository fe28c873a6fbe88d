//> using scala 2.12
class Limits {
  val below = Least - 1 // expect: uninitialized-read "`Least`"
  val wide = Wide + 1 // expect: uninitialized-read "`Wide`"
  val title = Title + "!" // expect: uninitialized-read "`Title`"
  val sum = Sum + 1
  final val Most = 9
  final val Least = -Most
  final val Wide = Most.toLong
  final val Title = s"limits"
  final val Sum = Most * 2 + 1
}
