class Mixer:
  val mix = (a: Int) => (b: Int) => a + b + base // expect: uninitialized-read "`base` above `whole`"
  val half = mix(1)
  val whole = half(2)
  val base = 5
