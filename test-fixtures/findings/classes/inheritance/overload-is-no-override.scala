class Printer:
  def show(n: Int): Unit = ()
  show(1)
class Fancy extends Printer:
  val frame = "*"
  def show(text: String): Unit = println(frame)
