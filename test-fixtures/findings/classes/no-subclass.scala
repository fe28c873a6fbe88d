// Nothing here extends these, as in a library.

trait Envelope:
  val label: String = "To " + street // expect default: uninitialized-read "`street` is still null"
  private val street: String = "Mill Lane".trim

abstract class Franking:
  val postage: Int = price()
  val rate: Int = "3".toInt
  def price(): Int = rate * weight // expect default: uninitialized-read
  def weight: Int

// Whether these are faulty depends on the subclass.
trait Stamp:
  val country: String
  val caption: String = country.toUpperCase
  register(this)
  val colour: String = "red".trim
  def register(stamp: Stamp): Unit

// Its only subclass avoids the fault.
abstract class Parcel:
  val size: Int = measure()
  val margin: Int = "2".toInt
  def measure(): Int = margin

class Letter extends Parcel:
  override def measure(): Int = 1
