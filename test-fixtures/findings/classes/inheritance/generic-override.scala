abstract class Sink[T](first: T):
  def take(item: T): Unit
  take(first)
class Lines extends Sink[String]("a"):
  val prefix = "> "
  def take(n: Int): Unit = ()
  def take(item: String): Unit = println(prefix) // expect: uninitialized-read "`prefix`"
