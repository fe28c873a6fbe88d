//> using scala 2.13
import zio.json._

case class Town(name: String)
case class Plan(goal: Option[Town])
case class Atlas(pages: Map[Town, Int])
case class Tree(children: List[Tree])
case class Hen(egg: Option[Egg])
case class Egg(hen: Option[Hen])

object TooEarly {
  implicit val plan: JsonEncoder[Plan] = DeriveJsonEncoder.gen // expect: uninitialized-read "`town`"
  implicit val tree: JsonEncoder[Tree] = DeriveJsonEncoder.gen[Tree] // expect: uninitialized-read "`tree`"
  implicit val town: JsonCodec[Town] = DeriveJsonCodec.gen[Town]
}

object Endless {
  implicit lazy val hen: JsonDecoder[Hen] = DeriveJsonDecoder.gen[Hen]
  implicit lazy val egg: JsonDecoder[Egg] = DeriveJsonDecoder.gen[Egg] // expect: lazy-cycle
}

object Sound {
  implicit val keys: JsonFieldEncoder[Town] = JsonFieldEncoder.string.contramap(_.name)
  implicit val atlas: JsonEncoder[Atlas] = DeriveJsonEncoder.gen[Atlas]
  implicit lazy val tree: JsonEncoder[Tree] = DeriveJsonEncoder.gen[Tree]
  implicit val town: JsonEncoder[Town] = DeriveJsonEncoder.gen[Town]
  implicit val plan: JsonEncoder[Plan] = DeriveJsonEncoder.gen[Plan]
}
