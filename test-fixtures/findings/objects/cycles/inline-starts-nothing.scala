object Maths { inline def square(n: Int) = n * n; val table = Tables.first }
object Tables { val first = Maths.square(2) }
