@import org.limen.register.consignment.SubjectKeys
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.ReportRoutes
@param DeskPage page
@param ReportRoutes.ReportPage view
@template.desk.frame(page = page, title = page.say("intake", view.file()), section = "consignments", content = @`
<h1>${page.say("intake", view.file())}</h1>
<p class="hint">${page.say(view.problems().isEmpty() ? "reading.change" : "reading.refused")}</p>
@template.desk.problems(page, view.problems())
<form method="post" action="/consignments/${view.consignment()}/reports">
<input type="hidden" name="upload" value="${view.upload()}"><input type="hidden" name="replaces" value="${page.given("replaces")}"><input type="hidden" name="reason" value="${page.given("reason")}">
@template.desk.columns(page, view.columns(), !view.problems().isEmpty())
@if(page.may(Right.DECIDE) && !view.names().isEmpty())
<h2>${page.say("reading.names")}</h2>
<div class="fields wide">@for(String name : view.names())<label>${SubjectKeys.nameIn(name)}<input name="alias:${name}" value="${page.given("alias:" + name)}"></label>@endfor</div>
@endif
<p class="lead"><button class="primary" id="again">${page.say("intake.again")}</button> <a href="/consignments/${view.consignment()}">${page.say("backToConsignment")}</a></p>
</form>
`)
