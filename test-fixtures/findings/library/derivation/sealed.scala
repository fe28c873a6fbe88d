// upickle takes the instances of a sealed trait's cases at once, and those of fields later.
import upickle.default.{macroRW, ReadWriter}

sealed trait Fare
object Fare:
  implicit val fare: ReadWriter[Fare] = macroRW // expect: uninitialized-read "`single`"
  implicit val single: ReadWriter[Single] = macroRW
  implicit val zone: ReadWriter[Zone] = macroRW

case class Single(zone: Zone) extends Fare
case class Zone(number: Int)
