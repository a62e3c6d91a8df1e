@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakeRoutes
@param DeskPage page
@param IntakeRoutes.ComparedFile view
@template.desk.frame(page = page, title = page.say("nav.markets"), section = "", content = @`
@template.report.comparison(view.comparison(), view.file(), page.words())
`)
