object Maker { def adder(n: Int) = (m: Int) => n + m + Sums.offset }
object Sums:
  val add = Maker.adder(1)
  val three = add(2)
  val offset = 0 // expect: uninitialized-read "`offset` above `three`"
