// Moving `depth` would mend this file, but make `Rack` read `rows` before it is set.
class Shelf(n: Int):
  val volume: Int = depth * 2 // fix: Suppress
  val rows: Int = n
  var depth: Int = measure()
  def measure(): Int = 30
