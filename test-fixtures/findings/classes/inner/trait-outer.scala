class Band:
  trait Player { def play() = tempo } // expect: uninitialized-read "`tempo`"
  trait Soloist extends Player
  class Piper extends Soloist { play() }
  new Piper
  val tempo = 120
