class Parser { abstract class Flag; trait Mark }
object Options extends Parser:
  object Verbose extends Flag
  val all = List(Verbose) // expect: init-cycle
