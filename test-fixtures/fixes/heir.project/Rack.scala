class Rack extends Shelf(3):
  override def measure(): Int = rows * 10
