trait Show[T]
class Page:
  def list[T: Show](items: List[T]): Int = 0
  val count = list(List("a")) // expect: uninitialized-read "`words` above `count`"
  implicit val numbers: Show[Int] = new Show[Int] {}
  implicit val words: Show[String] = new Show[String] {}
