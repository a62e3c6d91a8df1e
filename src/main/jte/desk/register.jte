@import org.limen.register.Listing
@import org.limen.output.report.Descriptions
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.RecordRoutes
@param DeskPage page
@param RecordRoutes.RecordList view
@template.desk.frame(page = page, title = page.say("nav.records"), section = "records", content = @`
<h1>${page.say("nav.records")}</h1>
<form class="fields" action="/records" role="search">
@template.desk.field(page = page, name = "sample")
@template.desk.field(page = page, name = "lot")
@template.desk.field(page = page, name = "date", hint = "2027-03")
@template.desk.field(page = page, name = "action")
@template.desk.field(page = page, name = "exporter")
<span><button>${page.say("search")}</button></span>
</form>
@if(view.records().isEmpty())
<p class="soft">${page.say("noMatch")}</p>
@else
<table class="plain stacks"><thead><tr><th>${page.say("recordColumn")}</th><th>${page.say("field.sample")}</th><th>${page.say("field.lot")}</th><th>${page.say("field.date")}</th><th>${page.say("field.action")}</th><th>${page.say("policy")}</th><th>${page.say("recordedBy")}</th></tr></thead><tbody>
@for(Listing line : view.records())
<tr><th scope="row"><a href="/records/${line.record()}">${page.say(line.kind().equals("run") ? "results" : "step." + line.kind())} ${line.record()}</a>
@if(line.supersededBy() != null)<small class="closed">${page.say("supersededBy", line.supersededBy())}</small>@endif</th>
<td data-label="${page.say("field.sample")}">${line.item().sample()}</td><td data-label="${page.say("field.lot")}">${line.item().lot()}</td><td data-label="${page.say("field.date")}"><time>${line.item().date()}</time></td>
<td>@template.desk.action(page, line.item().action(), line.item().cleared())</td>
<td><small>${line.policy()}</small></td><td><small>${line.recordedBy()}, ${Descriptions.moment(line.recordedAt())}</small></td></tr>
@endfor
</tbody></table>
@template.desk.paging(page, view.paging())
@endif
`)
