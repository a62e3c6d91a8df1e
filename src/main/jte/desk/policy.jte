@import org.limen.app.authoring.DecisionMap
@import org.limen.app.authoring.PackOutline
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.PolicyRoutes
@param DeskPage page
@param PolicyRoutes.PolicyView view
@template.desk.frame(page = page, title = view.outline().policy().name(), section = "policies", content = @`
!{PackOutline outline = view.outline();}
<h1>${outline.policy().name()} ${outline.policy().version()}</h1>
<p>${page.words().translate(outline.policy().title())}</p>
<p class="soft"><code>${outline.policy().digest()}</code></p>
@if(view.problem() != null)<p class="alert">${page.say("policy.broken", view.problem())}</p>@endif
<p><a href="/risk?policy=${DeskPage.encode(outline.policy().name())}">${page.say("risk")}</a></p>
@for(DecisionMap map : view.maps())
<h2>${page.say("policy.map")}${map.given().isEmpty() ? "" : " · " + map.given()}</h2>
<table class="plain stacks"><thead><tr><th>${page.say("policy.ratio")}</th><th>${page.say("situation")}</th><th>${page.say("verdict")}</th><th>${page.say("field.action")}</th></tr></thead><tbody>
@for(var range : map.ranges())
<tr><th scope="row" lang="en">${range.range()}</th><td data-label="${page.say("situation")}">${range.cells().get(1)}</td><td>${range.verdict() == null ? page.say("undecided") : page.say("verdict." + range.verdict())}</td><td>@template.desk.action(page, range.cells().get(3), range.cleared())</td></tr>
@endfor
</tbody></table>
@endfor
<p lang="en"><small>${view.caution()}</small></p>
<h2>${page.say("policy.parameters")}</h2>
<table class="plain stacks"><thead><tr><th>${page.say("policy.parameter")}</th><th>${page.say("policy.value")}</th><th>${page.say("policy.when")}</th><th>${page.say("policy.sources")}</th></tr></thead><tbody lang="en">
@for(var value : outline.parameters())<tr><th scope="row">${value.name()}</th><td>${value.value()}</td><td>${value.when()}</td><td class="soft">${value.source()}</td></tr>@endfor
</tbody></table>
<h2>${page.say("policy.sources")}</h2>
<ul lang="en">@for(String source : outline.sources())<li>${source}</li>@endfor</ul>
@for(String caveat : outline.caveats())<p class="soft" lang="en">${caveat}</p>@endfor
<h2>${page.say("policy.rules")}</h2>
@for(var rule : outline.rules())<details lang="en"><summary>${rule.name()}</summary><pre>${rule.text()}</pre></details>@endfor
`)
