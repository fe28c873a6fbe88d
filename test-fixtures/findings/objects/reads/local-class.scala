object Nest:
  def make(read: () => Int) = { class Local { def get = read() }; new Local().get }
  val first = make(() => size) // expect: uninitialized-read "`size` above `first`"
  val size = 1
