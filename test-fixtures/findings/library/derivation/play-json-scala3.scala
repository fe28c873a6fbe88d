// Confirmed by running play-json 3.0.4 on Scala 3, whose macros look the fields' codecs up late.
import play.api.libs.json.*

case class Town(name: String)
case class Home(town: Town)

object Formats:
  implicit val home: OFormat[Home] = Json.format[Home]
  implicit val town: OFormat[Town] = Json.format[Town]
