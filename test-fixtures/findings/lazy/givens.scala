class Clock(val zone: Zone)
class Zone(val clock: Clock)
object World:
  given clock: Clock = new Clock(summon[Zone])
  given zone: Zone = new Zone(summon[Clock]) // expect: lazy-cycle "`clock`"
