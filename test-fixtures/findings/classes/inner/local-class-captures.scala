class Yard:
  def build() =
    val yard = this
    class Shed { def size = yard.area }
    new Shed
  val shed = build().toString
  val small = { val y = this; class Hut { val n = y.area }; new Hut } // expect: uninitialized-read "`area` above `small`"
  val area = 40
