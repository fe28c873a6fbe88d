object Clock:
  def twice(body: => Int) = body + body
  def never(body: => Int) = 0
  val none = never(tick)
  val two = twice(tick) // expect: uninitialized-read "`tick` above `two`"
  val tick = 1
