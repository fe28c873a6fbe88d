class Hive:
  class Bee { val home = cells } // expect: uninitialized-read "`cells` above `first`"
  class Queen extends Bee
  val first = new Queen
  val cells = 600
  val second = new Queen
  val frames = 8
