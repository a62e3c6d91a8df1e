@param org.limen.batch.SideBySide comparison
@param String file
@template.page(title = "Markets for " + file, body = @`<main>@template.report.comparison(comparison, file)</main>`)
