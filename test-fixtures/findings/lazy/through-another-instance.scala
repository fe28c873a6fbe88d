class Cell(compute: () => Int):
  lazy val value: Int = compute()

class Sheet:
  val total: Cell = new Cell(() => total.value + 1) // expect: lazy-cycle "`value`"

class Chain:
  val first: Cell = new Cell(() => 1)
  val second: Cell = new Cell(() => first.value + 1)
