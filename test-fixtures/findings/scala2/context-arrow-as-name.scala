//> using scala 2.13
import scala.{PartialFunction => ?=>}

object Aliases {
  type ?=>[-A, +B] = PartialFunction[A, B]
}

object Client {
  import Aliases.?=>
  import Aliases.{?=> => Partial}
  val early = late.length // expect: uninitialized-read
  val late = "x".trim
}
