class Mast(val ship: Ship)

class Ship(name: String):
  val title: String = name.trim
  val mast: Mast = rig() // hint: warm; hover: rig "Warm: every field of this `Mast`" "Summary: what `rig` itself does."
  val crew: Int = title.length

  def rig(): Mast = // hover: rig "Fields read: `title` Calls on `this`: `announce` Escapes: none Returns: a warm `Mast`"
    announce(title)
    new Mast(this)

  def announce(text: String): Unit = // hover: announce "Fields read: none" "Escapes: the unfinished `Ship` is passed to `register`" "Returns: a hot value"
    harbour.Office.register(this)

object Fleet:
  val size: Int = "3".toInt
  val flagship: Ship = launch()

  def launch(): Ship = new Ship(size.toString) // hover: launch "Fields read: `size`" "Returns: `Ship`"
