// A second file, so that files are parsed in parallel. It is Scala 2, and uses the JDK's classes.
package sample.platform

import java.util.concurrent.{ConcurrentHashMap, CountDownLatch}
import java.util.logging.Logger
import scala.concurrent.Future

/** Café: text that is not ASCII takes another path through the decoder → and the lexer. */
class Worker(name: String) extends Thread(name) with Comparable[Worker] {
  private val ready = new CountDownLatch(0x1)
  start()
  val log = Logger.getLogger(name + '\n')
  override def run() { log.info("""running""" * 2); ready.countDown() }
  def compareTo(other: Worker): Int = getName.compareTo(other.getName)
}

class Names extends java.util.HashSet[String](java.util.List.of("a")) {
  private val prefix = "name"
  override def add(name: String): Boolean = super.add(prefix + name)
}

object Colour extends Enumeration { val Red, Green = Value }

object Main extends App {
  val workers = new ConcurrentHashMap[String, Worker]
  workers.computeIfAbsent("first", new Worker(_))
  val sizes = Map("a" -> 1.5e0).map { case (key, size) => f"$key $size%.1f" }
  val later = Future(Colour.values.size + sizes.size)
}
