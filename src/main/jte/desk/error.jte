@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.http.Refusal
@param DeskPage page
@param Refusal view
@template.desk.frame(page = page, title = page.say("error"), section = "-", content = @`
<h1>${page.say("error")}</h1>
@template.desk.problems(page, view.problems())
<p>${page.say("error.nothing")}</p>
`)
