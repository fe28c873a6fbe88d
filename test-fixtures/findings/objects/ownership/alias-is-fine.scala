class Box(var content: Int) { val label = "box" }
object Store { val box = new Box(1) }
object Shop:
  val borrowed = Store.box
  val label = borrowed.label
  val own = new Box(2)
  val mine = own.content
  val theirs = borrowed.content // expect: foreign-mutable-state
  borrowed.content = 3 // expect: foreign-mutable-state
