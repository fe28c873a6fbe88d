class Invoice(net: Int):
  /** What the customer pays. */
  val total: Int = net + tax // fix: Move `tax` above `total`; Make `tax` a lazy val; Suppress

  def currency: String = "CHF"

  /** By law.
    * /* Comments nest. */
    */
  // Rounded down.
  @transient
  val tax: Int =
    val rate = 8
    net * rate / 100
  end tax

class Banner(text: String) {
  println(framed) // a statement
  val length: Int = width // fix: Move `width` above its first use; Suppress

  private def framed = "*" * width // fix: Suppress
  /** At least 1. */ private var width: Int = text.length // in columns
}

class Inline(n: Int) { val a: Int = b; var b: Int = n } // fix: Move `b` above `a`; Suppress

class Pair(text: String):
  val sum: Int = left + 1 // fix: Move `left` and `right` above `sum`; Make `left` and `right` lazy vals; Suppress

  val (left, right) = text.splitAt(1).match { case (l, r) => (l.length, r.length) }
  val more: Int = right
