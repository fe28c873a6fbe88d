package scala.rings

object Ring:
  val size: Int = System.getProperty("ring.size", "8").toInt
