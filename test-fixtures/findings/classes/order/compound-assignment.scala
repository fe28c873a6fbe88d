class Tally:
  total += 1 // expect: uninitialized-read "`total`"
  var total = 0
