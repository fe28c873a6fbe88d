abstract class Widget(id: Int):
  def this() = { this(0); draw() }
  def draw(): Unit
class Button extends Widget():
  val caption = "ok"
  def draw() = println(caption) // expect: uninitialized-read "`caption`"
class Label extends Widget(1):
  val caption = "text"
  def draw() = println(caption)
