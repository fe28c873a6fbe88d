class Loops:
  def now(body: => Int) = body
  lazy val n: Int = now(n) // expect: lazy-cycle "`n`"
