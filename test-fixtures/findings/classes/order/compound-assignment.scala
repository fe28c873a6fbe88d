class Tally:
  total += 1 // expect default: overwritten-write "`total`" // expect strict: uninitialized-read "`total`"
  var total = 0
