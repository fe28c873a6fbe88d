class Mill:
  def grind(n: Int) = n * speed // expect: uninitialized-read "`speed` above `flour`"
  val grinder = grind
  val flour = grinder(2)
  val speed = 3
