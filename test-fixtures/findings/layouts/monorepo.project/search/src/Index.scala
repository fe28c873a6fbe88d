package model

// billing/ has a case class `User`, but here the name is the object beside this file.
object Index { val size: Int = User("a") } // expect: init-cycle
