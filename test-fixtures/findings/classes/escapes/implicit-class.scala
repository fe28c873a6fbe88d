object Syntax { implicit class Rich(box: Box) { def volume = box.side } }
import Syntax.*
class Box:
  val size = this.volume // expect strict: unsafe-escape
  val side = 2 // expect default: uninitialized-read "`side` above `size`"
