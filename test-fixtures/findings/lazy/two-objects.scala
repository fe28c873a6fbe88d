object North { lazy val pole: Int = South.pole } // expect: lazy-cycle "`pole`"
object South { lazy val pole: Int = North.pole }
