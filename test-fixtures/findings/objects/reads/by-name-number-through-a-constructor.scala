class Gauge(level: => Int):
  def this() = this(Tank.capacity)
  val shown = level

object Tank:
  val gauge = new Gauge
  val capacity = "3".toInt // expect: uninitialized-read "`capacity`"
