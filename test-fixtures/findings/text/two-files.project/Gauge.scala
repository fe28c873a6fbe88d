abstract class Gauge:
  def unit: String
  val caption = "in " + unit // trace: 3, 4
