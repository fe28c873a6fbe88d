object Ids { val next = { var last = 0; () => { last += 1; last } } }
object User { val id = Ids.next() } // expect: foreign-mutable-state; expect: foreign-mutable-state
