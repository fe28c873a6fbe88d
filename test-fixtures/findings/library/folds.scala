trait Step:
  def cost: Int

class Free extends Step:
  def cost = 0

class Priced extends Step:
  def cost = Totals.price

// Neither is a seed called, nor does an element reach the parameter of the seed.
object Totals:
  val kept = List(new Priced).foldLeft(new Free: Step)((sofar, _) => { sofar.cost; sofar })
  val delayed = List(1).foldLeft(() => price)((sofar, _) => sofar)
  val chosen = Option(1).fold(() => price)(_ => () => price)
  val price = "3".toInt

object Pairs:
  val sum = List((1, () => rate)).foldLeft(0)((n, pair) => n + pair._2()) // expect: uninitialized-read "`rate`"
  val rate = "3".toInt
