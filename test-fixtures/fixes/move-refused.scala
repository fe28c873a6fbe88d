// Above `first`, `second` would itself read `base` too early.
class Chain(n: Int):
  val first: Int = second // fix: Suppress
  val base: Int = n
  var second: Int = base

// `size` needs the import.
class Imported(n: Int):
  val twice: Int = size * 2 // fix: Suppress
  import scala.math.abs
  var size: Int = abs(n)

// They need each other: moving shifts the fault, a lazy val or a def hands it to `ping`.
class Knot:
  val ping: Int = pong // fix: Suppress
  val pong: Int = ping

// As a def it would call itself for ever.
class Loop:
  val size: Int = size + 1 // fix: Suppress
