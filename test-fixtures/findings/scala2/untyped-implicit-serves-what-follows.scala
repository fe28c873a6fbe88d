class Zone
class Times {
  def local(implicit zone: Zone) = 1
  implicit val home = new Zone
  val noon = local
  val last = 1
}
