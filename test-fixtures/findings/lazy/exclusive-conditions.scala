class Temperature(inCelsius: Boolean):
  lazy val celsius: Double = if inCelsius then 20 else (fahrenheit - 32) / 1.8
  lazy val fahrenheit: Double = if inCelsius then celsius * 1.8 + 32 else 68
