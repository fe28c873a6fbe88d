class Hall:
  object Door:
    def width: Int = 1
    val frame: Int = Hall.this.Door.width // expect: lazy-cycle "`Door`"
  object Window:
    def width: Int = 1
    val frame: Int = Window.width
