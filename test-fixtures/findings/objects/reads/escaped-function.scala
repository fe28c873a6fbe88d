object Jobs:
  java.util.Optional.of(1).ifPresentOrElse(_ => println(name), () => ()) // expect: unsafe-escape
  val name = "job"
