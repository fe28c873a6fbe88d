class Oven:
  def bake(minutes: Int = usual) = minutes // expect: uninitialized-read "`usual` above `slow`"
  val quick = bake(5)
  val slow = bake()
  val usual = 40
