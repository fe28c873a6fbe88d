//> using scala 2.13
import com.softwaremill.macwire._

trait Store
class Shelf extends Store
class Till(store: Store)
class Cook(waiter: Waiter)
class Waiter(cook: Cook)
class Guest(host: => Host)
class Host(guest: Guest)

class TooEarly {
  val till = wire[Till] // expect: uninitialized-read "`shelf`"
  val shelf = wire[Shelf]
}

class Endless {
  lazy val cook = wire[Cook]
  lazy val waiter = wire[Waiter] // expect: lazy-cycle
}

class Sound {
  lazy val guest: Guest = wire[Guest]
  lazy val host: Host = wire[Host]
  def open(spare: Store): Till = wire[Till]
  val till = open(null)
  val shelf = wire[Shelf]
}
