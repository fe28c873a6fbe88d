trait Step { def run(): Int }
class Safe extends Step { def run(): Int = 1 }
class Late extends Step { def run(): Int = Plan.total }
class Cell(var step: Step)

object Plan {
  def cell(step: Step): Cell = new Cell(step)

  val late: Cell = cell(new Late)
  val one: Cell = cell(new Safe)
  val two: Cell = cell(new Safe)
  val three: Cell = cell(new Safe)
  val total: Int = one.step.run() + two.step.run() + three.step.run() // fix: Put `cell(new Late)` in a region of its own; Suppress
}
