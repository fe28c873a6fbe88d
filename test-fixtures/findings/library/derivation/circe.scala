//> using scala 2.13
import io.circe.{Decoder, Encoder}
import io.circe.generic.extras.Configuration
import io.circe.generic.extras.semiauto.deriveConfiguredEncoder
import io.circe.generic.semiauto.deriveDecoder

case class Town(name: String)
case class Trip(days: Int, stops: List[Town])

object TooEarly {
  implicit val trip: Decoder[Trip] = Decoder.forProduct2("days", "stops")(Trip.apply) // expect: uninitialized-read "`town`"
  implicit val out: Encoder[Town] = deriveConfiguredEncoder // expect: uninitialized-read "`style`"
  implicit val same: Encoder[Trip] = Encoder[Trip].mapJson(_.dropNullValues) // expect: uninitialized-read "`same`"
  implicit val town: Decoder[Town] = deriveDecoder
  implicit val style: Configuration = Configuration.default
}

object Sound {
  implicit val trip: Decoder[Trip] = deriveDecoder
  implicit val town: Decoder[Town] = deriveDecoder
}
