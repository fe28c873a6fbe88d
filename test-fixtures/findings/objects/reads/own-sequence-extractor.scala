object Row:
  def length = 1
  def apply(i: Int) = Table.width
  def drop(n: Int): Seq[Int] = Nil
  def toSeq: Seq[Int] = Nil
  def unapplySeq(n: Int): Row.type = this
object Table:
  val first = 1 match { case Row(cell) => cell; case _ => 0 }
  val width = 2 // expect: uninitialized-read "`width` above `first`"
