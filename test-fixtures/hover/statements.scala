class Log(file: String):
  self =>
  val first = file.trim
  println(this.first) // hover: this "Set: `file`, `first` Not set yet: `second`"
  println(self.second) // hover: self "Under construction"; second "Unassigned: `second` is not set yet"
  val second = file.trim

class Outer:
  val task = new Runnable: // hint: warm; hover: new "Warm: every field of this anonymous class is set"
    def run(): Unit = println(size)
  val size = "3".toInt
