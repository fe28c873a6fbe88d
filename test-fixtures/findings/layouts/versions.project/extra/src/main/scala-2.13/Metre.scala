package units

class Metre(n: Int) extends Compat { val base: Int = n } // expect: uninitialized-read
