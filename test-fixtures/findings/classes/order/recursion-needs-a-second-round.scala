class Coil:
  val core: Coil = wind(2)
  def wind(turns: Int): Coil = if turns == 0 then this else wind(turns - 1).core // expect: uninitialized-read "`core`"
