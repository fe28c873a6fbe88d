extension (box: Box) def volume = box.side * box.side
class Box:
  val size = this.volume // expect strict: unsafe-escape
  val side = 2 // expect default: uninitialized-read "`side` above `size`"
