class Shop:
  case class Jar(grams: Int)
  object Jar { val empty = Jar(0) }
  case class Tin(grams: Int)
  object Tin { val empty = new Tin(0) }
def local() =
  case class Jar(grams: Int)
  object Jar { val empty = Jar(0) } // expect: lazy-cycle "`Jar`"
  Jar.empty
