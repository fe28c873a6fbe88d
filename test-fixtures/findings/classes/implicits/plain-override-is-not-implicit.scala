trait Tagged { implicit def tag: reflect.ClassTag[String] }
class Names extends Tagged:
  override val tag: reflect.ClassTag[String] = implicitly[reflect.ClassTag[String]]
