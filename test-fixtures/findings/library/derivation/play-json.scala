//> using scala 2.13
// Each verdict was confirmed by running play-json 2.10.8 on Scala 2.13.
import play.api.libs.json._

case class Town(name: String)
case class Home(town: Town)
case class Trip(stops: List[Town])
case class Plan(goal: Option[Town])
case class Tree(children: List[Tree], next: Option[Tree])

object TooEarly {
  implicit val home: OFormat[Home] = Json.format[Home] // expect: uninitialized-read "`town`"
  implicit val trip: Reads[Trip] = Json.reads[Trip] // expect: uninitialized-read "`town`"
  implicit val plan: OWrites[Plan] = Json.writes[Plan] // expect: uninitialized-read "`town`"
  implicit val town: OFormat[Town] = Json.format[Town]
}

object Sound {
  implicit val tree: OFormat[Tree] = Json.format[Tree]
  implicit lazy val home: OFormat[Home] = Json.format[Home]
  implicit val town: OFormat[Town] = Json.format[Town]
  implicit val trip: OFormat[Trip] = Json.format[Trip]
}
