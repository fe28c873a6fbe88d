import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.Duration

object Chained:
  val base = "3".toInt
  val sum = for a <- Future(1); b <- Future(2) yield a + b + base
  val result = Await.result(sum, Duration.Inf) // expect: init-wait

object Gathered:
  val base = "3".toInt
  val all = Future.sequence(List(1, 2).map(n => Future(n + base)))
  val result = Await.result(all, Duration.Inf) // expect: init-wait
