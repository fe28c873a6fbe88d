//> using scala 3.7
class Limits:
  val same = !Same
  val joined = Joined + "!"
  val title = Title + "!" // expect: uninitialized-read "`Title`"
  val rule = Rule + "!" // expect: uninitialized-read "`Rule`"
  val label = Label + "!" // expect: uninitialized-read "`Label`"
  val parsed = Parsed + 1 // expect: uninitialized-read "`Parsed`"
  val small = Small + 1 // expect: uninitialized-read "`Small`"
  final val Name = "1" + "0"
  final val Most = 4 + 5
  final val Same = Name == "10"
  final val Joined = Name + "0"
  final val Title = s"limits"
  final val Rule = Name ++ "-"
  final val Label = Name + Most
  final val Parsed = Name.toInt
  final val Small = Most.toByte
