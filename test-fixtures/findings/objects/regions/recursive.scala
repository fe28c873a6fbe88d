import scala.annotation.init.region
class Step(var height: Int)
object Stairs:
  def climb(left: Int): Step = if left == 0 then new Step(0) else region { climb(left - 1) } // expect: region-cycle
  val top = climb(3)
