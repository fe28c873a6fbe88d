class Suite(runner: acme.Runner):
  runner.test("fuel") { println(litres) } // expect: unsafe-escape
  val litres = 400
