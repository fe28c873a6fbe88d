class Mast(val ship: Ship) { val metres = 30 }
class Ship:
  val mast = new Mast(this)
  val height = mast.metres
  val again = mast.ship.crew // expect default: uninitialized-read "`crew` above `again`"; expect strict: cold-use
  val crew = 4
