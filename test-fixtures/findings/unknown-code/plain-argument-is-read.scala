class Service:
  val log = acme.Logger(name) // expect: uninitialized-read "`name` above `log`"
  val name = "service"
