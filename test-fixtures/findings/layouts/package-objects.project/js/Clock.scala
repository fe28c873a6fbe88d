package app

object Clock { val now: String = Zone.show }
