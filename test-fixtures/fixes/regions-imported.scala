import scala.language.experimental.modularity
import scala.annotation.init.region

class Jar(var open: () => Int)

object Pantry:
  val full = new Jar(() => 1)
  val spare = new Jar(() => count) // fix: Put `new Jar(() => 1)` in a region of its own; Suppress
  val count: Int = full.open()
