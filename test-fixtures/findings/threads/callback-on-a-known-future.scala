// A future is traced through vals and methods to the place that starts or completes it.
import java.util.concurrent.{ScheduledExecutorService, TimeUnit}
import scala.concurrent.{ExecutionContext, Future, Promise}

class Loader(using ExecutionContext):
  private val first = Future("1".toInt)
  private def second() = first.map(_ + 1)
  second().foreach(n => println(n + offset)) // expect default: uninitialized-read "`offset`"; expect strict: unsafe-escape
  val offset = "2".toInt

class CompletedTooSoon(using ExecutionContext):
  private val ready = Promise[Unit]()
  ready.future.foreach(_ => println(name)) // expect default: uninitialized-read "`name`"; expect strict: unsafe-escape
  ready.success(())
  val name = "a".trim

class CompletedAtTheEnd(using ExecutionContext):
  private val ready = Promise[Unit]()
  ready.future.foreach(_ => println(name)) // expect strict: unsafe-escape
  val name = "a".trim
  ready.success(())

class Poller(timer: ScheduledExecutorService, wait: Long):
  private val atOnce = 0L
  timer.schedule((() => println(near)): Runnable, atOnce, TimeUnit.SECONDS) // expect default: uninitialized-read "`near`"; expect strict: unsafe-escape
  timer.schedule((() => println(far)): Runnable, wait, TimeUnit.SECONDS) // expect strict: unsafe-escape
  val near, far = "a".trim
