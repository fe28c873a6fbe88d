abstract class Pipe { def size: Int; val width = size }
object Drain extends Pipe { def size = half * 2; def half = 2 }
