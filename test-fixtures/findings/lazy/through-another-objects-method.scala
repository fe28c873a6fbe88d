object Rates { def rounded: Int = Tariff.base }
object Tariff { lazy val base: Int = Rates.rounded } // expect: lazy-cycle "`base`"
