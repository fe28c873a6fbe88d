class Meter:
  count = 5 // expect: overwritten-write
  val seen = count // expect strict: uninitialized-read "`count` above `seen`"
  var count = 0
