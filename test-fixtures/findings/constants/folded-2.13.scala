//> using scala 2.13
class Limits {
  val below = Least - 1
  val wide = Wide + 1
  val title = Title + "!"
  val same = !Same // expect: uninitialized-read "`Same`"
  final val Most = 9
  final val Least = -Most
  final val Wide = Most.toLong
  final val Name = "limits"
  final val Title = s"the $Name"
  final val Same = Name == "limits"
}
