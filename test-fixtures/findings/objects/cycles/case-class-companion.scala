case class Colour(name: String)
object Colour { val all: List[Colour] = List(Palette.red) } // expect: init-cycle
object Palette { val red = Colour("red") }
