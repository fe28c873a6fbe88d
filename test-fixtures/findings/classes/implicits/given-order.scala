trait Show[T] { def show(t: T): String }
class Page:
  def render[T](t: T)(using s: Show[T]) = s.show(t)
  val title = render(1)
  val body = render("x") // expect: uninitialized-read "`text` above `body`"
  given Show[Int] = _.toString
  implicit val text: Show[String] = s => s
