case class Colour(name: String)
object Colour { val first = Palette.name } // expect: init-cycle
object Palette { val name: String = (new Colour("x"): Any) match { case Colour(n) => n; case _ => "" } }
