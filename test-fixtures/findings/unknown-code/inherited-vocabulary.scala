class Grammar extends acme.Parsers:
  val list = rep(item) // expect: unsafe-escape
  val maybe = opt(item) // expect: unsafe-escape
  val item = literal("x") // expect strict: unsafe-escape
