trait Sized[T]:
  extension (value: T) def bulk: Int

class Crate

object Crate:
  given Sized[Crate] with
    extension (crate: Crate) def bulk: Int = Depot.unit

object Depot:
  val total = Crate().bulk
  val unit = "3".toInt // expect: uninitialized-read "`unit`"
