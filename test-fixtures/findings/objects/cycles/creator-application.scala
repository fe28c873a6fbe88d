class Colour(name: String)
object Colour { val all: List[Colour] = List(Palette.red) }
object Palette { val red = Colour("red") }
