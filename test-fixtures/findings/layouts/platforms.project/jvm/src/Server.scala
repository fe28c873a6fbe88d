package app

class Server(to: String) extends Platform { val name: String = to } // expect: uninitialized-read
