class Rule(val check: () => Int)
object Rules:
  var all = List[Rule]()
  def add(rule: Rule) = all = rule :: all
  add(Rule(() => 1))
  add(Rule(() => 2))
  add(Rule(() => 3))
  add(Rule(() => 4))
  add(Rule(() => 5))
  add(Rule(() => 6))
  add(Rule(() => 7))
  add(Rule(() => 8))
  add(Rule(() => 9))
  add(Rule(() => limit)) // expect: uninitialized-read "`limit`"
  all.foreach(_.check())
  val limit = 10
