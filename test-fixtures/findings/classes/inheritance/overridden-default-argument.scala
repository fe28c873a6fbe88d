class Kettle:
  def boil(litres: Int = 1) = litres
  val first = boil()
class Urn extends Kettle:
  val capacity = 9
  override def boil(litres: Int = capacity) = litres // expect: uninitialized-read "`capacity`"
class Samovar extends Kettle:
  val capacity = 4
  override def boil(litres: Int) = litres
