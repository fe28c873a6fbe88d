trait Readers { val number = Read.of(1) }
object Read extends Readers { def of(n: Int) = n }
