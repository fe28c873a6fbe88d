class Parser { trait Mark }
object Options extends Parser:
  object Quiet extends Mark
  val all = List(Quiet)
