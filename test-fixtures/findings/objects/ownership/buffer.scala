import scala.collection.mutable.ListBuffer
object Registry { val names = ListBuffer[String]() }
object Plugin { Registry.names += "plugin" } // expect: foreign-mutable-state
