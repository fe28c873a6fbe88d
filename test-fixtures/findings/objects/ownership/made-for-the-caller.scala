class Box(var content: Int)
object Factory { def make() = new Box(1) }
object Shop { val content = Factory.make().content }
