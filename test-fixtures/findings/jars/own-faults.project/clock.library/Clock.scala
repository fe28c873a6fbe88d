package clock

class Clock(step: Int) {
  val minutes: Int = seconds / 60
  val seconds: Int = step
  lazy val tick: Int = tock
  lazy val tock: Int = tick
}

class Alarm(at: Int) {
  Unknown.register(this)
  val time: Int = at
}

object Hours { val all: Int = Days.all * 24 }
object Days { val all: Int = Hours.all / 24 }

class Unreadable { val = }
