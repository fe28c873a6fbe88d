import javax.inject.Inject

class Rates:
  def perHour: Int = 9

class Kiosk:
  @Inject var rates: Rates = _
  val perDay: Int = rates.perHour * 24 // expect: uninitialized-read "injected only after construction"

class Booth:
  @Inject private var rates: Rates = null
  def perDay: Int = rates.perHour * 24 // expect: uninitialized-read
  println(perDay)

class Counter:
  @Inject var rates: Rates = _
  lazy val perDay: Int = rates.perHour * 24

class Desk(injector: com.google.inject.Injector):
  @Inject var rates: Rates = _
  injector.injectMembers(this) // expect strict: unsafe-escape
  val perDay: Int = rates.perHour * 24

class Window:
  @Inject var rates: Rates = _
  rates = new Rates
  val perDay: Int = rates.perHour * 24

class Hatch:
  @Inject val rates: Rates = null
  val perDay: Int = rates.perHour * 24 // expect: uninitialized-read "injected only after construction"
