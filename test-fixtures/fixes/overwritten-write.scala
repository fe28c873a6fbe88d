abstract class Meter:
  def calibrate(): Unit
  calibrate()

class Voltmeter extends Meter:
  var offset = 0
  def calibrate(): Unit = offset = 12 // fix: Leave `offset` without an initial value; Suppress

// Without its initializer, `scale` could end up 0.
class Ammeter(precise: Boolean) extends Meter:
  var scale: Int = 1
  def calibrate(): Unit = if precise then scale = 10 // fix: Suppress

class Ledger:
  load()
  var owner: String = null
  private def load(): Unit = owner = "bank" // fix: Move `owner` above its first use; Leave `owner` without an initial value; Suppress
