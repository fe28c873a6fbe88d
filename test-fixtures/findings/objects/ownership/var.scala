object Counter { var count = 0 }
object Reader { val seen = Counter.count } // expect: foreign-mutable-state
object Writer { Counter.count = 1 } // expect: foreign-mutable-state
