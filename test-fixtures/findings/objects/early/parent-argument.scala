class Pipe(width: Int)
object Drain extends Pipe(Plumber.width) { def size = 3 } // expect: early-object-use
object Plumber { def width = Drain.size }
