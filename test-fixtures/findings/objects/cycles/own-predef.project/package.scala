package object scala:
  val Ring = scala.rings.Ring
