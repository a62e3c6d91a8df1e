@import org.limen.app.records.RegisterService
@import org.limen.register.consignment.Submission
@import org.limen.decision.Decisions
@import org.limen.register.RegisterRecord
@import org.limen.output.report.Descriptions
@import org.limen.output.report.html.Pages
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.RecordRoutes
@param DeskPage page
@param RecordRoutes.RunPage view
@template.desk.frame(page = page, title = page.say("record", view.run().id()), section = "records", content = @`
!{RegisterRecord run = view.run(); Decisions decisions = view.decisions();}
<h1>${page.say("run", run.about().subject())}</h1>
<p>${decisions.policy().name()}: ${page.words().translate(decisions.policy().title())}</p>
<p class="soft">${page.say("record", run.id())}, ${run.authorship().recordedBy()}, ${Descriptions.moment(run.authorship().recordedAt())}
@if(run.correction().supersedes() != 0)<br><a href="/records/${run.correction().supersedes()}">${page.say("run.corrects", run.correction().supersedes(), run.correction().reason())}</a>@endif</p>
@if(view.supersededBy() != 0)<p class="alert"><a href="/records/${view.supersededBy()}">${page.say("supersededBy", view.supersededBy())}</a></p>@endif
@template.desk.counts(page, decisions.summary(), true)
@template.desk.problems(page, decisions.summary().notices(), "warning")
@template.desk.problems(page, page.first(10, Pages.byLine(decisions.problems())))
<form class="fields wide" role="search">@template.desk.field(page = page, name = "name")<span><button>${page.say("search")}</button></span></form>
<table class="plain stacks"><thead><tr><th>${page.say("field.name")}</th><th>${page.say("state")}</th><th>${page.say("field.action")}</th><th>${page.say("because")}</th></tr></thead><tbody>
@for(Submission one : view.submissions())
<tr><th scope="row"><a href="/consignments/${one.consignment()}">${one.goods().name()}</a><small>${one.goods().commodity()}</small></th>
<td>@template.desk.state(page, one.state())</td><td>@template.desk.action(page, one.ruling().action(), one.cleared())</td><td>${view.reasons().get(one.subject())}</td></tr>
@endfor
</tbody></table>
@template.desk.paging(page, view.paging())
<h2>${page.say("basis")}</h2>
@template.report.basis(decisions, RegisterService.provenance(run), page.words())
<p><a href="/records/${run.id()}/file?name=${DeskPage.encode(run.about().subject())}">${page.say("run.file")}</a></p>
`)
