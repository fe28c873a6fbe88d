import Left.*
import Right.*
object Left extends Right.Part { export Right.* }
object Right extends Left.Part { export Left.* }
class Egg extends Hen { val a = unknown }
class Hen extends Egg { type T = U; type U = T; def f = f; val b = f }
