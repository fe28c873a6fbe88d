class Options { val depth = 3 }
class Search:
  import options.*
  val limit = depth // expect: uninitialized-read "`options` above `limit`"
  val options: Options = new Options
