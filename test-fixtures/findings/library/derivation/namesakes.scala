// Each reader is made from the library's reader for another class of the same simple name.
import java.nio.file.{Path => JavaPath}
import fs2.io.file.Path
import org.joda.time._
import pureconfig.ConfigReader

object Sound {
  implicit val path: ConfigReader[Path] = ConfigReader[JavaPath].map(Path.fromNioPath)
  implicit val instant: ConfigReader[Instant] =
    ConfigReader[java.time.Instant].map(time => new Instant(time.toEpochMilli))
}
