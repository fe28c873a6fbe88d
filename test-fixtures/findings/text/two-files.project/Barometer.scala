class Barometer extends Gauge: // trace: 1, 2
  val unit = "hPa".trim // expect: uninitialized-read "`unit`" as warning
