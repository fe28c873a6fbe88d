class Meter:
  count = 5
  val seen = count // expect: uninitialized-read "`count` above `seen`"
  var count = 0
