class Invoice { val gross = tax + 1; val tax = 2 } // expect: uninitialized-read "`tax` above `gross`"
object Books { val first = new Invoice }
