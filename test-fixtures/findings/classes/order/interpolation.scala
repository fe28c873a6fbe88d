class Tag:
  val text = s"$owner's ${size + 1}" // expect: uninitialized-read "`owner` above `text`"; expect: uninitialized-read "`size` above `text`"
  val owner = "nobody"
  val size = 3
