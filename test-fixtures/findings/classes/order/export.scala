class Motor { def speed = 3 }
class Tram:
  export motor.speed
  val top = speed // expect: uninitialized-read "`motor` above `top`"
  val motor: Motor = new Motor
