class Walker:
  def last = { var at: Walker = null; at = this; at } // expect: unsafe-escape
  val found = last
  val steps = 1
