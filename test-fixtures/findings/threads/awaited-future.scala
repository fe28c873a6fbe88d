import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.Duration
object Forecast:
  val base = 18
  val degrees = Await.result(Future(base + 3), Duration.Inf) // expect: init-wait
