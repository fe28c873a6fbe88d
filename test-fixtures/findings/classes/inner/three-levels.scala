class Ship:
  class Deck:
    class Cabin:
      class Bunk { val n = crew } // expect default: uninitialized-read "`crew` above `bunk`"; expect strict: cold-use
  val deck = new Deck
  val cabin = new deck.Cabin
  val bunk = new cabin.Bunk
  val crew = 4
