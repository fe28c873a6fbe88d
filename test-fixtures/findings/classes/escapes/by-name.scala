object Timer:
  def now[T](body: => T): T = body
  def later[T](body: => T): () => T = () => body
class Race:
  val lazily = Timer.later(laps) // expect strict: unsafe-escape
  val eagerly = Timer.now(laps) // expect default: uninitialized-read "`laps` above `eagerly`"; expect strict: unsafe-escape
  val laps = 3
