class Invoice(net: Int):
  val gross = net + tax // expect: uninitialized-read "`tax` above `gross`"
  val tax = net / 5
