object Hall { val n: Int = Stairs.n }
object Stairs { val n: Int = Attic.n + Cellar.n }
object Attic { val n: Int = Hall.n } // expect: init-cycle
object Cellar { val n = 1 }
object Porch { val n = Hall.n }
