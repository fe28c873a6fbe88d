trait Animal { def legs: Int; val shoes = legs }
def zoo() =
  new Animal { val legs = 4 } // expect: uninitialized-read "`legs`"
  new Animal { def legs = 2 }
