object Kitchen { val sign: String = Garden.sign }
object Garden { val sign: String = Kitchen.sign } // expect: init-cycle
