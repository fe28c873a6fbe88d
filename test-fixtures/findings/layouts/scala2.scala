// Scala 2's own forms: early definitions, procedures, self types, symbols and XML.
trait Greeter { val name: String; val line = "Hello " + name }

class Early(n: String) extends { val name = n } with Greeter
class Late(n: String) extends Greeter { val name = n } // expect: uninitialized-read

class Procedure(n: Int) {
  def show() { println(count) } // expect: uninitialized-read
  show()
  private[this] val count = n
}

trait Engine { val power: Int = "90".toInt }
trait Gearbox { this: Engine => val ratio = power / 2 }
class Car extends Engine with Gearbox
class Wreck extends Gearbox with Engine // expect: uninitialized-read

class Page(n: String) {
  val key = 'title
  val head = <h1>{title}</h1> // expect: uninitialized-read
  val later = render _
  val title = n
  def render(size: Int) = title * size
}
