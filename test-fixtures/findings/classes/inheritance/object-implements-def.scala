abstract class Shape:
  def style: AnyRef
  val shown = style
class Circle extends Shape:
  val colour = "red"
  object style { val text = colour } // expect: uninitialized-read "`colour`"
