class Town:
  object Hall { val clock = hour } // expect: uninitialized-read "`hour`"
  Hall.clock
  val hour = 12
