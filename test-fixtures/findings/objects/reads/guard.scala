object Codes:
  val kind = 3 match { case n if n > limit => 1; case _ => 0 } // expect: uninitialized-read "`limit` above `kind`"
  val limit = 200
