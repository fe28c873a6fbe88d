//> using scala 2.12
import scala.concurrent.Future

object Squares {
  val all = (1 to 9).par.map(n => n * n) // expect: init-wait
}

object Cubes {
  lazy val all = (1 to 9).par.map(n => n * n * n)
}

class Table {
  lazy val factor = "3".toInt
  lazy val rows = (1 to 9).par.map(_ * factor) // expect: init-wait "holds the lock"
}

// The body runs from `main`, so nothing holds the other thread back.
object Job extends App {
  Future(println(name)) // expect: uninitialized-read "`name`"
  val name = "a".trim
}
