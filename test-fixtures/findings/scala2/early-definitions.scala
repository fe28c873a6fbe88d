trait Greeter { val name: String; val greeting = "hi " + name }
class Early extends { val name = "early" } with Greeter
class Late extends Greeter { val name = "late" } // expect: uninitialized-read "`name`"
