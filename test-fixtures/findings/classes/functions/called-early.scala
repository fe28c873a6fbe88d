class Ferry:
  val fare = (people: Int) => people * price // expect: uninitialized-read "`price` above `family`"
  val family = fare(4)
  val price = 3
  val group = fare(9)
  val name = "ferry"
