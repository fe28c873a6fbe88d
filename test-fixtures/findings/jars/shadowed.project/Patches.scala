// The user's definitions win, also where the library refers to them.
package log

trait Sink { def name: String }

class FileSink(path: String) extends Sink { val name: String = path }

object Defaults { val level: Int = Console.level } // expect: init-cycle
