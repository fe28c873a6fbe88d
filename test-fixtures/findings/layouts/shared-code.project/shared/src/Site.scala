// Shared code is read as the JVM's build sees it, which alone has these faults.
package app

class Site(to: String) extends Host { val name: String = to } // expect: uninitialized-read

object Settings { val zone: String = Clock.zone }
