class Doubler { def twice: Int = Tariff.base * 2 }
object Tariff { val doubler = new Doubler; lazy val base: Int = doubler.twice } // expect: lazy-cycle "`base`"
