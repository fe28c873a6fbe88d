package model

// search/ has an object `Report`, but here the name is the class beside this file.
object Main { val report = Report(1) }
