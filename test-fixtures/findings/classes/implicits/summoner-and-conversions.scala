trait Codec[T]

object Codec:
  def apply[T](implicit found: Codec[T]): Codec[T] = found

class Tag(val text: String)

object Formats:
  val early = Codec[Int] // expect: uninitialized-read "`ints`"
  implicit val ints: Codec[Int] = new Codec[Int] {}

object Tags:
  given Conversion[Int, Tag] = number => Tag(prefix + number) // expect: uninitialized-read "`prefix`"
  val first: Tag = 1
  val prefix = "no. ".trim

object Texts:
  implicit def spell(number: Int): String = unit + number // expect: uninitialized-read "`unit`"
  val first: String = 1
  val unit = "kg".trim
