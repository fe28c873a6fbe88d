class Left(right: Right) { val other: Right = new Right(this); val back = other.other }
class Right(left: Left) { lazy val other: Left = new Left(this) }
