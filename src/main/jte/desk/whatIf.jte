@import org.limen.app.replay.WhatIf
@import org.limen.domain.text.Names
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param WhatIf view
@template.desk.frame(page = page, title = page.say("whatIf"), section = "policies", content = @`
<h1>${page.say("whatIf")} · ${view.policy().name()}</h1>
<ul class="counts"><li><b>${Names.grouped(view.newlyStopped())}</b>${page.say("change.newly-stopped")}</li><li><b>${Names.grouped(view.newlyCleared())}</b>${page.say("change.newly-cleared")}</li>
<li><b>${Names.grouped(view.changes().size() - view.newlyStopped() - view.newlyCleared())}</b>${page.say("change.other-action")}</li><li><b>${Names.grouped(view.consignments())}</b>${page.say("whatIf.decided")}</li></ul>
<p class="soft">${page.say("whatIf.key")}</p>
@if(!view.complete())<p class="warning">${page.say("whatIf.incomplete")}</p>@endif
@template.desk.problems(page, page.first(10, view.problems()))
@if(view.changes().size() > 100)<p class="soft">${page.say("firstOnly", 100)}</p>@endif
@if(!view.changes().isEmpty())
<table class="plain stacks"><thead><tr><th>${page.say("field.name")}</th><th>${page.say("change")}</th><th>${page.say("before")}</th><th>${page.say("after")}</th><th>${page.say("because")}</th></tr></thead><tbody>
@for(var one : page.first(100, view.changes()))
<tr><th scope="row"><a href="/consignments/${one.consignment()}">${one.name()}</a><small>${page.say("state." + one.state())}</small></th><td>${page.say("change." + one.change())}</td>
<td data-label="${page.say("before")}">${page.words().translate(one.before())}</td><td data-label="${page.say("after")}">${page.words().translate(one.after())}</td><td lang="en">${one.because()}</td></tr>
@endfor
</tbody></table>
@endif
`)
