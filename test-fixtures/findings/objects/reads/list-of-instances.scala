class Rule { def cost = Rules.unit }
object Rules:
  val all = List(new Rule)
  val costs = all.map(_.cost)
  val unit = 1 // expect: uninitialized-read "`unit` above `costs`"
