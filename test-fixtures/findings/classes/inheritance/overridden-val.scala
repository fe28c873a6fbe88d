class Coin:
  val cents = 5
  val double = cents * 2
class Gold extends Coin:
  override val cents = 500 // expect: uninitialized-read "`cents`"
