trait Show[T]:
  def show(value: T): String

object Show:
  def apply[T](using found: Show[T]): Show[T] = found

given Show[Jar] with
  def show(jar: Jar): String = jar.content

def render[T](value: T)(using s: Show[T]): String = s.show(value)

class Jar:
  val label = render(this) // expect strict: unsafe-escape
  val again = Show[Jar].show(this) // expect strict: unsafe-escape
  val content = "plums".trim // expect default: uninitialized-read "`content`"
