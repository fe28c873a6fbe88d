object Counter {
  reset()
  var count = 3
  def reset(): Unit = count = 10 // expect: overwritten-write "`count`"
}

object Gauge {
  var level = 3
  reset()
  def reset(): Unit = level = 10
}
