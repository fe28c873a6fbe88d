object Clock { val lap = Seconds.tick * 60 }
object Seconds { val tick = 1; def perLap = Clock.lap }
