class Sum { lazy val total: Int = total + 1 } // expect: lazy-cycle "`total`"
