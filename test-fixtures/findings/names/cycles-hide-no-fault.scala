// The compiler rejects each of these cycles. The fault beside it is still found.
import first.second
import second.first

class Ouroboros extends Ouroboros:
  val early = late // expect: uninitialized-read
  val late = "1".trim

object Ping { export Pong.ball }
object Pong { export Ping.ball; export this.* }

class Match:
  import Ping.ball
  val served = ball
  val early = late // expect: uninitialized-read
  val late = "1".trim
