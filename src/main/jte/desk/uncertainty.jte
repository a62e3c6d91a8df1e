@import org.limen.app.studies.UncertaintyService
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param UncertaintyService.Estimates view
@template.desk.frame(page = page, title = page.say("uncertainty"), section = "tools", content = @`
<h1>${page.say("uncertainty")}</h1>
@template.report.estimates(view.methods(), view.problems(), page.words())
`)
