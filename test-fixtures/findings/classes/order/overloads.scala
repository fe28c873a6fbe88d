class Scale:
  def weigh(grams: Int): Int = grams
  def weigh(name: String): Int = tare // expect: uninitialized-read "`tare` above `heavy`"
  def weigh(a: Int, b: Int): Int = tare
  val light = weigh(3)
  val heavy = weigh("anvil")
  val tare = 2
