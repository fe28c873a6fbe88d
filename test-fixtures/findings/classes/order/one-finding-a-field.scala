class Panel:
  show()
  def show() = { println(title); println(title.length) } // expect: uninitialized-read "`title`"
  val title = "x"
