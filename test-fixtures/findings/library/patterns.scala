// `cons`: the head is an element of the sequence.
object Steps:
  List(() => size) match // expect: uninitialized-read
    case first :: _ => first()
    case _ => 0
  val size = "3".toInt
