package app

trait Host { def name: String }
object Clock { val zone: String = "UTC".trim }
