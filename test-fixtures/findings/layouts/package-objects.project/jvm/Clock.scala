package app

object Clock { val now: String = Zone.show } // expect: uninitialized-read
