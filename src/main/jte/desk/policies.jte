@import org.limen.app.web.folder.DeskFolder
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.PolicyRoutes
@param DeskPage page
@param PolicyRoutes.PolicyList view
@template.desk.frame(page = page, title = page.say("nav.policies"), section = "policies", content = @`
<h1>${page.say("nav.policies")}</h1>
<p class="soft">${page.say("policies.edits")}</p>
@if(page.may(Right.OVERSEE))
<details open="${!view.drafts().isEmpty()}"><summary>${page.say("whatIf")}</summary>
<p class="soft">${page.say("whatIf.key")}</p>
<form class="fields" action="/what-if">
<label>${page.say("field.draft")}<select name="draft">
@if(!view.drafts().isEmpty())<optgroup label="${page.say("drafts")}">@for(String draft : view.drafts())<option>${draft}</option>@endfor</optgroup>@endif
<optgroup label="${page.say("nav.policies")}">@for(var pack : view.policies())<option>${pack.name()}</option>@endfor</optgroup></select></label>
@template.desk.choice(page, "under", DeskFolder.Listed.names(view.policies()), "state.any")
@template.desk.field(page = page, name = "commodity")
@template.desk.field(page = page, name = "from", hint = "2027-01")
@template.desk.field(page = page, name = "to", hint = "2027-03-31")
<span><button id="what-if">${page.say("whatIf.run")}</button></span>
</form></details>
@endif
<table class="plain stacks"><thead><tr><th>${page.say("policy")}</th><th>${page.say("version")}</th><th>${page.say("rule")}</th></tr></thead><tbody>
@for(var pack : view.policies())
<tr><th scope="row"><a href="/policies/${DeskPage.encode(pack.name())}">${pack.name()}</a></th><td data-label="${page.say("version")}">${pack.version()}</td>
<td>${page.words().translate(pack.title())}@if(pack.problem() != null)<p class="alert" lang="en">${pack.problem()}</p>@endif</td></tr>
@endfor
</tbody></table>
`)
