class Chain:
  class Link(var before: Link, var after: Link, val n: Int)
  val first = new Link(null, null, 0)
  first.before = first
  def add(n: Int) = { val link = new Link(first, first.after, n); first.after = link }
  add(1)
  val size = 2
