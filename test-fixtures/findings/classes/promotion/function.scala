class Alarm(sink: (() => Any) => Unit):
  val hour = 7
  sink(() => hour)
  sink(() => minute) // expect: unsafe-escape
  sink(() => this) // expect: unsafe-escape
  val minute = 30
