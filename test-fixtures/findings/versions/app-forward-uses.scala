//> using scala 2.13
// An App's body is analyzed only if its own code may get at a field too early. Each of these may.
object InFunction extends App {
  val lengths = List(1).map(_ + name.length) // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object InMethod extends App {
  def show() = name.length
  show() // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object InNestedClass extends App {
  class Label { val size = name.length }
  new Label // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object InDefault extends App {
  def show(text: String = name) = text.length
  show() // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object Printer { def show(app: Passed.type) = app.name.length }

object Passed extends App {
  Printer.show(this) // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object InOrder extends App {
  val name = "a".trim
  def show() = name.length
  val size = show()
}
