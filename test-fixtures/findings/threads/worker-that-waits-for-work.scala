import java.util.concurrent.{ExecutorService, LinkedBlockingQueue}
class Mailroom(pool: ExecutorService):
  val inbox = new LinkedBlockingQueue[String]
  class Worker extends Runnable:
    def run() = while inbox.take() != last do () // expect default: unsafe-escape
  pool.execute(new Worker) // expect strict: unsafe-escape
  val last = "stop"
