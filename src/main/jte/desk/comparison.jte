@param org.limen.comparison.MarketComparison comparison
@param String file
@template.desk.frame(title = "Markets", section = "decide", content = @`@template.report.comparison(comparison, file)`)
