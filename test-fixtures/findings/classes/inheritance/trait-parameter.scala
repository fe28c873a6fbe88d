trait Sized(val size: Int)
trait Padded { self: Sized => val padded = size + 2 }
class Early extends Sized(1), Padded
class Late extends Padded, Sized(1) // expect: uninitialized-read "`size`"
