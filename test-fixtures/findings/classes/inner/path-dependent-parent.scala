class Forest:
  class Grove { class Tree { def age = years } } // expect: uninitialized-read "`years`"
  val grove = new Grove
  class Oak extends grove.Tree { val rings = age }
  new Oak
  val years = 100
