//> using scala 2.13
// An App's body is analyzed only if its own code may get at a field too early. Each of these may.
object InFunction extends App {
  val lengths = List(1).map(_ + name.length) // expect: uninitialized-read "`name`"
  val name = "a".trim
}

object InMethod extends App {
  def show() = name.length // expect: uninitialized-read "`name`"
  show()
  val name = "a".trim
}

object InNestedClass extends App {
  class Label { val size = name.length } // expect: uninitialized-read "`name`"
  new Label
  val name = "a".trim
}

object InDefault extends App {
  def show(text: String = name) = text.length // expect default: uninitialized-read as info; expect strict: uninitialized-read
  show()
  val name = "a".trim
}

object Printer { def show(app: Passed.type) = app.name.length }

object Passed extends App {
  Printer.show(this)
  val name = "a".trim // expect: uninitialized-read "`name`"
}

object InOrder extends App {
  val name = "a".trim
  def show() = name.length
  val size = show()
}
