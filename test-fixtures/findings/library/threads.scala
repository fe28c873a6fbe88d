// `starts` and `waits`.
import java.util.{Timer, TimerTask}
import java.util.concurrent.{Callable, Executors}

class Worker(n: Int):
  Executors.newFixedThreadPool(1).execute(() => println(a)) // expect default: uninitialized-read "`a`"; expect strict: unsafe-escape
  new Thread(new Runnable { def run() = println(b) }).start() // expect default: uninitialized-read "`b`"; expect strict: unsafe-escape
  val idle = new Thread(() => println(c)) // expect strict: unsafe-escape
  new Timer().schedule(new TimerTask { def run() = println(c) }, 1000) // expect strict: unsafe-escape
  val a, b, c = n

object Waiting:
  val size = "3".toInt
  val task = Executors.newCachedThreadPool().submit(new Callable[Int] { def call() = Waiting.size })
  val twice = task.get() * 2 // expect: init-wait
