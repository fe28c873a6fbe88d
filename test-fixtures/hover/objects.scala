class Box(var content: AnyRef)

object Left: // hover: Left "`Left` needs `Right` first. In a cycle with: `Right`"
  val box = new Box(Right) // hover: box "Exactly: `Box`, owned by `Left`, in the region implied at line 4."; Right "`Right` needs `Left` first."
  val twice = (n: Int) => n * 2 // hover: twice "Exactly: a function from line 5, owned by `Left`"
  val early = Left.late // hover: late "Unassigned"; Left "Not set yet: `early`, `late`"
  val late = "3".toInt

  def unused: AnyRef = Right // hover: Right none

object Right:
  val box = Left.box // hover: box#2 "`Box`, owned by `Left`"
