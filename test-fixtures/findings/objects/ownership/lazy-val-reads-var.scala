object Config { var depth = 1; lazy val limit = depth * 2 }
object Search { val limit = Config.limit } // expect: foreign-mutable-state
