class Zone(val hours: Int)
object Times:
  def local(utc: Int)(using zone: Zone) = utc + zone.hours
  val noon = local(12)
  given Zone = new Zone(offset) // expect: uninitialized-read "`offset` above `noon`"
  val offset = 2
