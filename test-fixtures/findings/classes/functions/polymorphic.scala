class Sorter:
  val pick = [T] => (items: List[T]) => limit // expect: uninitialized-read "`limit` above `picked`"
  val picked = pick(List(1))
  val limit = 2
