class Pump:
  val flow =
    lazy val used = pressure // expect: uninitialized-read "`pressure` above `flow`"
    lazy val unused = volume
    used
  val pressure = 9
  val volume = 2
