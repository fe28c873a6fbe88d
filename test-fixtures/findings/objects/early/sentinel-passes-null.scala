abstract class Link(previous: Link):
  val first = previous == null || (previous eq Start)
object Start extends Link(null)
