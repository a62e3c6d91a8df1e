@import org.limen.domain.risk.RiskStudy
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param RiskStudy view
@template.desk.frame(page = page, title = page.say("risk"), section = "tools", content = @`
<h1>${page.say("risk")}</h1>
@template.report.riskStudy(view, page.words())
`)
