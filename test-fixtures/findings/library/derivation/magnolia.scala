import magnolia1.*

trait Eager[A]
object Eager extends Derivation[Eager]:
  def join[A](shape: CaseClass[Eager, A]): Eager[A] = new Eager[A]:
    val parts = for part <- shape.params.toList yield part.typeclass

trait Patient[A]
object Patient extends Derivation[Patient]:
  def join[A](shape: CaseClass[Patient, A]): Patient[A] = new Patient[A]:
    lazy val parts = shape.params.map(_.typeclass)
    val stream = shape.params.iterator.map(_.typeclass)

case class Town(name: String)
case class Home(town: Town)

object Instances:
  implicit val eagerHome: Eager[Home] = Eager.derived // expect: uninitialized-read "`eagerTown`"
  implicit val patientHome: Patient[Home] = Patient.derived
  implicit val eagerTown: Eager[Town] = Eager.derived
  implicit val patientTown: Patient[Town] = Patient.derived
