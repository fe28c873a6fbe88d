class Knot:
  // safeinit: ignore uninitialized-read
  val above = size + 1
  val beside = size + 2 // safeinit: ignore uninitialized-read
  val below = size + 3 // expect: uninitialized-read "`size` above `below`"
  // safeinit: ignore cold-use
  val otherRule = size + 4 // expect: uninitialized-read "`size` above `otherRule`"
  val size = 3
