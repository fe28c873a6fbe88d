// A started thread stops at its first use of the object, so it never releases what the initializer waits for.
import java.util.concurrent.{CountDownLatch, Executors, LinkedBlockingQueue}
import java.util.concurrent.atomic.AtomicInteger

object Gate:
  val opened = new CountDownLatch(1)
  new Thread(() => opened.countDown()).start()
  opened.await() // expect default: init-wait

object Server:
  val port = "80".toInt
  locally:
    val listening = new CountDownLatch(1)
    new Thread(() => { listening.countDown(); println(port) }).start()
    listening.await()

// Whoever finishes last, the initializer or a worker, reports that all are done.
class Crew:
  private val done = new LinkedBlockingQueue[Unit]
  private val busy = new AtomicInteger(1)
  private def finish() = if busy.decrementAndGet() == 0 then done.put(())
  def runAll(jobs: List[() => Int]) =
    val pool = Executors.newCachedThreadPool()
    for job <- jobs do
      busy.incrementAndGet()
      pool.execute(() => { job(); finish() })
    finish()
    done.take()

object Shift:
  val hours = "8".toInt
  new Crew().runAll(List(() => hours)) // expect: init-wait

// Another thread answers without the object.
object Quotes:
  val fallback = "1".toInt
  val best =
    val answers = new LinkedBlockingQueue[Int]
    new Thread(() => answers.put(fallback)).start()
    new Thread(() => answers.put(2)).start()
    answers.take()
