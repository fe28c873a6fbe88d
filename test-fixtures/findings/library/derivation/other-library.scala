// Only the imports tell whose `Schema` or `wire` it is.
import some.other.{wire, Schema}

case class Town(name: String)
case class Home(town: Town)

object Sound:
  implicit val home: Schema[Home] = Schema.derived[Home]
  implicit val town: Schema[Town] = Schema.derived[Town]
  val built = wire[Home]
  val place = Town("Ely")
