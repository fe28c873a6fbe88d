// Nothing above the enum shows that this is Scala 3.
enum _Mode derives CanEqual:
  case Fast, Slow

  val label: String = prefix + ordinal // expect: uninitialized-read
  val prefix: String = "mode ".trim
