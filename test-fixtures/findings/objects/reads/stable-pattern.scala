object Codes:
  val kind = 3 match { case Ok => 1; case _ => 0 } // expect: uninitialized-read "`Ok` above `kind`"
  val Ok = 200
