def endless(): Int =
  lazy val a: Int = b
  lazy val b: Int = a // expect: lazy-cycle "`a`"
  a
