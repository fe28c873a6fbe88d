trait Bench:
  def prepare(): String = toString
  def describe(): String = label
  def label: String = "bench"
  def run(step: () => Int): Int = step()

object Reader:
  def sizeOf(any: { def size: Int }): Int = any.size

object Suite:
  // Each field is named only after its definition.
  def inOrder = new Bench:
    val first = prepare()
    val second = run(() => first.length)

  def throughAFunction = new Bench:
    val first = prepare()
    val second = run(() => third) // expect default: uninitialized-read "`third`"; expect strict: unsafe-escape
    val third: Int = first.length

  def throughAMethod = new Bench:
    def twice: Int = count * 2 // expect: uninitialized-read "`count`"
    val first = twice
    val count: Int = prepare().length

  def throughAnOverride = new Bench:
    val first = describe()
    override val label = prepare() // expect: uninitialized-read "`label`"

  def throughAStructuralType = new Bench:
    val first = Reader.sizeOf(this) // expect strict: unsafe-escape
    val size: Int = prepare().length // expect default: uninitialized-read "`size`"
