@param org.limen.batch.SideBySide comparison
@param String file
@template.desk.frame(title = "Markets", section = "decide", content = @`@template.report.comparison(comparison, file)`)
