class Glove(other: AnyRef):
  val same = (other eq this) || (this ne other) || this.isInstanceOf[Serializable] || this == null
  val size = 9
