enum Day: // expect: uninitialized-read "`values` above `Work`"
  case Work, Rest
  val position = Day.values.length
