class Later(body: => Int) { def force = body }
class Race:
  val later = new Later(laps) // expect default: uninitialized-read "`laps` above `forced`"
  val forced = later.force // expect strict: cold-use
  val laps = 3
