@import org.limen.engine.compare.MarketComparison
@param MarketComparison comparison
@param String file
@template.page(title = "Markets for " + file, body = @`<main>@template.report.comparison(comparison, file)</main>`)
