@import org.limen.app.web.folder.DeskFolder
@import java.util.List
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakeForm
@import org.limen.app.web.routes.ToolRoutes
@param DeskPage page
@param IntakeForm view
@template.desk.frame(page = page, title = page.say("nav.tools"), section = "tools", content = @`
<h1>${page.say("nav.tools")}</h1>
<h2>${page.say("uncertainty")}</h2>
<form class="fields wide" method="post" action="/uncertainty" enctype="multipart/form-data">
<label>${page.say("field.procedure")}<select name="procedure">@for(String procedure : ToolRoutes.PROCEDURES)<option value="${procedure}">${page.say("procedure." + procedure)}</option>@endfor</select></label>
<label>${page.say("field.file")}<input type="file" name="file"></label>
@template.desk.field(page = page, name = "at", hint = "0.40 mg/kg")
@template.desk.field(page = page, name = "reference", hint = "1%")
<span><button class="primary" id="estimate">${page.say("calculate")}</button></span>
</form>
@if(!view.files().get("methods").isEmpty())
<form class="fields wide" method="post" action="/uncertainty">
@template.desk.choice(page, "methods", view.files().get("methods"), "none")
@template.desk.field(page = page, name = "at", hint = "0.40 mg/kg")
<span><button>${page.say("calculate")}</button></span>
</form>
@endif
<h2>${page.say("plan")}</h2>
<form class="fields" action="/plans">
<label>${page.say("field.kind")}<select name="kind">@for(String kind : List.of("attributes", "variables", "detection"))<option value="${kind}">${page.say("plan." + kind)}</option>@endfor</select></label>
@template.desk.field(page = page, name = "good", hint = "5")
@template.desk.field(page = page, name = "bad", hint = "15")
@template.desk.field(page = page, name = "producerRisk", hint = "5")
@template.desk.field(page = page, name = "consumerRisk", hint = "10")
<span><button class="primary" id="design">${page.say("calculate")}</button></span>
</form>
<form class="fields wide" action="/plans"><input type="hidden" name="kind" value="attributes">
@template.desk.field(page = page, name = "lotSize", type = "number", required = true)
@template.desk.field(page = page, name = "aql", hint = "2.5", required = true)
<span><button>${page.say("plan.fromTheTable")}</button></span>
</form>
<h2>${page.say("risk")}</h2>
<form class="fields wide" action="/risk">
@template.desk.choice(page, "policy", DeskFolder.Listed.names(view.packs()), "none")
@template.desk.choice(page, "policy", DeskFolder.Listed.names(view.packs()), "none")
@template.desk.field(page = page, name = "uncertainty", hint = "50%")
<span><button class="primary" id="study">${page.say("calculate")}</button></span>
</form>
`)
