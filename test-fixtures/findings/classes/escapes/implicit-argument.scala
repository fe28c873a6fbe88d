class Unit2(using owner: Owner) { val name = owner.name }
class Owner:
  given Owner = this
  val unit = new Unit2 // expect strict: cold-use
  val name = "o" // expect default: uninitialized-read "`name` above `unit`"
