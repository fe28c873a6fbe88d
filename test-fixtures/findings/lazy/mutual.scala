class Pair:
  lazy val left: Int = right + 1
  lazy val right: Int = half
  def half = left / 2 // expect: lazy-cycle "`left`"
