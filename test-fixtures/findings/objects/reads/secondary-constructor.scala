class Node(val next: Node) { def this() = this(Nodes.end) }
object Nodes { val end: Node = new Node() } // expect: uninitialized-read "`end`"
