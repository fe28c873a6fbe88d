class Relay:
  val early = next() // expect: uninitialized-read "`next` above `early`"
  val next: () => Int = () => last
  val last = 1
