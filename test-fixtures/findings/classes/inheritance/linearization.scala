trait Named { val name = "x" }
trait Greeter { def name: String; val greeting = "hi " + name }
class Good extends Named with Greeter
class Bad extends Greeter with Named // expect: uninitialized-read "`name`"
