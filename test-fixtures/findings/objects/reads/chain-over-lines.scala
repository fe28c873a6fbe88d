object Words:
  val count = Words
    .all // expect: uninitialized-read "`all` above `count`"
    .size
  val all = List("a")
