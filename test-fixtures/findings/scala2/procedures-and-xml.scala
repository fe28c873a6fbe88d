class Page {
  def render() { println(<h1>{ title }</h1>) } // expect: uninitialized-read "`title`"
  render()
  val title = "home"
}
