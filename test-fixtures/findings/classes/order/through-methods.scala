class Kiln:
  val hours: Int = plan()
  val heat: Int = 900
  def plan(): Int = cooling + 2
  def cooling: Int = heat / 100 // expect: uninitialized-read "`heat` above `hours`"
