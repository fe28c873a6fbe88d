// A derives clause is a given in the companion. tapir's takes the fields' instances at once.
import io.circe.Decoder
import sttp.tapir.Schema

case class Tree(children: List[Tree]) derives Decoder, Schema // expect: lazy-cycle "`derived$Schema`"

enum Formula derives Schema: // expect: lazy-cycle
  case Not(inner: Formula)
  case True

case class Chain(next: Option[Chain]) derives Decoder

case class Town(name: String) derives Schema
case class Home(town: Town) derives Schema
object Home:
  val first = Home(Town("Ely"))
  val schema = summon[Schema[Home]]

case class Plot(owner: Owner) derives Schema // expect: uninitialized-read "`owner`"
case class Owner(name: String)
object Plot:
  val schema = summon[Schema[Plot]]
  implicit val owner: Schema[Owner] = Schema.derived
