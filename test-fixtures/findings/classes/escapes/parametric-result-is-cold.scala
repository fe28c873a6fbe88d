class Leaf:
  val all = List(this)
  val first = all.head.vein // expect default: uninitialized-read "`vein` above `first`"; expect strict: cold-use
  val vein = 1
