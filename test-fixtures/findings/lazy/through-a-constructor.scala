object Config:
  lazy val port: Int = new Server().port // expect: lazy-cycle "`port` needs its own value"

class Server:
  val port: Int = Config.port

// Each `Node` has a lazy val of its own.
class Node(depth: Int):
  lazy val size: Int = if depth == 0 then 1 else new Node(depth - 1).size + 1
