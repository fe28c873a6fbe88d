class Grid:
  val rows, columns = side // expect: uninitialized-read "`side` above `columns`"; expect: uninitialized-read "`side` above `rows`"
  val side = 8
