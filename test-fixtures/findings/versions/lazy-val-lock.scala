//> using scala 2.13 3.3
import scala.concurrent.{Await, Future}
import scala.concurrent.duration.Duration

class Vault {
  lazy val key = "k".trim
  lazy val door = Await.result(Future(key), Duration.Inf) // expect: init-wait "in Scala 2.13, not in 3.3"
}

class Safe {
  lazy val key = "k".trim
  lazy val door = { val ready = key; Await.result(Future(key), Duration.Inf) }
  lazy val alarm = Future(key)
}

class Office {
  object Keys { val front = "k".trim }
  lazy val door = Await.result(Future(Keys.front), Duration.Inf) // expect: init-wait "`Keys`"
}

object Background {
  def run(work: => String) = Await.result(Future(work), Duration.Inf)
}

class Shed {
  lazy val key = "k".trim
  lazy val door = Background.run(key) // expect: init-wait "`key`"
  lazy val window = Background.run("w") + key
}
