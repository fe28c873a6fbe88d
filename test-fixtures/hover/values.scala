class Mast(val ship: Ship, val metres: Int):
  val owner: Ship = ship // hover: ship "While `Mast` is constructed Hot" "While `Ship` is constructed Under construction"; hover strict: ship "Cold: its fields may be unset" "the unfinished `Ship`"

class Ship(name: String):
  class Cabin
  val label: String = name.trim // hover: name "Hot: it is finished" not "While"; label "Hot"
  val mast: Mast = new Mast(this, 30) // hint: warm; hover: mast "Warm: every field of this `Mast` is set, but `ship` is not finished."; new "Warm"; Mast#2 "Warm"; Mast none
  val spare: Mast = Mast(this, 20) // hint: warm; hover: Mast#2 "Warm"
  val cabin = new Cabin // hint: warm; hover: cabin "but the `Ship` around it is not finished"
  val masts = List(mast, spare) // hint: warm; hover: List "Warm: this `List` holds a warm `Mast`."
  val later = () => crew // hint: warm; hover: => "Warm: this function captures `this`"
  val same: Ship = this // hint: cold; hover: this "Under construction: this `Ship`" "Set: `name`, `label`, `mast`, `spare`, `cabin`, `masts`, `later` Not set yet: `same`, `height`, `crew`"
  val height: Int = // hover: val none
    val main = mast // hover: main "Warm"
    main.metres + this.mast.metres // hover: main "Warm"; metres "Hot"; this "Under construction"; mast "Warm"
  val crew: Int = "mast".length // hover: mast none
  println(this) // hover: this "Hot: every field of this `Ship` is set by now."

  def sail(): Mast = mast // hover: mast none; sail none
