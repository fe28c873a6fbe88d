class Hotel:
  object Desk { val key: Int = Safe.code }
  object Safe { val code: Int = Desk.key } // expect: lazy-cycle "`Desk`"
