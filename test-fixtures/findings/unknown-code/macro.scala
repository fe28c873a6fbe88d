object Checks { inline def expect(inline claim: Boolean): Unit = ${ expectCode('claim) } }
class Tank:
  Checks.expect(litres > 0) // expect: unsafe-escape
  val litres = 4
