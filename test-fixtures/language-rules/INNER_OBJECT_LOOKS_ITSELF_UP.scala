package probes

object INNER_OBJECT_LOOKS_ITSELF_UP {
  class Hall {
    var starts = 0
    object Door {
      starts += 1
      def width: Int = 1
      val frame: Int = if (starts == 1) Door.width else 0
    }
  }

  def holds: Boolean = { val hall = new Hall; hall.Door.width == 1 && hall.starts == 2 }
}
