class Pipe { val end: AnyRef = Drain }
object Drain extends Pipe // expect: early-object-use
