// What goes wrong in the library for every user is not this user's to mend.
import clock.*

class Tower extends Clock(1):
  lazy val chime: Int = tick

object Town:
  val clock = Clock(2)
  val alarm = Alarm(7)
  val hours = Hours.all
