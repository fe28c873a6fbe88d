// Each verdict was confirmed by running spray-json 1.3.6 on Scala 2.13 and 3.
import spray.json._

case class Town(name: String)
case class Home(town: Town)
case class Trip(stops: List[Town])
case class Plan(goal: Option[Town])
case class Atlas(towns: Map[String, Town])
case class Tree(children: List[Tree])

object TooEarly extends DefaultJsonProtocol {
  implicit val home: RootJsonFormat[Home] = jsonFormat1(Home.apply) // expect: uninitialized-read "`town`"
  implicit val trip: RootJsonFormat[Trip] = jsonFormat1(Trip.apply) // expect: uninitialized-read "`town`"
  implicit val plan: RootJsonFormat[Plan] = jsonFormat(Plan.apply _, "goal") // expect: uninitialized-read "`town`"
  implicit val atlas: RootJsonFormat[Atlas] = jsonFormat1(Atlas) // expect: uninitialized-read "`town`"
  implicit val tree: RootJsonFormat[Tree] = jsonFormat1(Tree.apply) // expect: uninitialized-read "`tree`"
  implicit val town: RootJsonFormat[Town] = jsonFormat1(Town.apply)
}

object Endless extends DefaultJsonProtocol {
  implicit lazy val tree: RootJsonFormat[Tree] = jsonFormat1(Tree.apply) // expect: lazy-cycle
}

object Sound extends DefaultJsonProtocol {
  implicit lazy val home: RootJsonFormat[Home] = jsonFormat1(Home.apply)
  implicit val trip: JsonFormat[Trip] = lazyFormat(jsonFormat1(Trip.apply))
  implicit val tree: JsonFormat[Tree] = lazyFormat(jsonFormat(Tree.apply _, "children"))
  implicit val town: RootJsonFormat[Town] = jsonFormat1(Town.apply)
  implicit val plan: RootJsonFormat[Plan] = jsonFormat1(Plan.apply)
}
