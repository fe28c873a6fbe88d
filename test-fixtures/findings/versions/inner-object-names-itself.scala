//> using scala 2.13
class Hall {
  object Door {
    def width: Int = 1
    val frame: Int = Door.width // expect: lazy-cycle "`Door`"
  }
  object Window {
    def width: Int = 1
    val frame: Int = width
    def area: Int = Window.width * frame
  }
}
