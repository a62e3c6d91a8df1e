@import org.limen.domain.export.DeclaredField
@import org.limen.app.export.ExportView
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.ExportRoutes
@param DeskPage page
@param ExportRoutes.ExportPage view
@template.desk.frame(page = page, title = view.export().reference(), section = "consignments", content = @`
!{ExportView export = view.export();}
<h1>${page.say("consignment", export.reference())} @template.desk.state(page, export.state())</h1>
<dl class="details">@for(DeclaredField field : DeclaredField.values())!{String text = export.declared(field, page.words().language());}@if(!text.isEmpty() && field != DeclaredField.REFERENCE)<div><dt>${page.say("declared." + field)}</dt><dd>${text}</dd></div>@endif@endfor</dl>
@if(page.may(Right.SUBMIT))<p class="lead"><a id="amend" href="/consignments/${export.consignment()}/declaration">${page.say("amend")}</a> <a id="copy" href="/consignments/${export.consignment()}/declaration?copy=yes">${page.say("declare.copy")}</a></p>@endif
@template.desk.reports(page, export)
<section class="card" id="checklist">
<header><h2>${page.say("checklist")}</h2><b class="state ${export.checklist().met() ? "certified" : "to-review"}">${page.say(export.checklist().met() ? "checklist.met" : "checklist.unmet")}</b></header>
<ul class="checklist">
@for(var line : export.checklist().checks())
@if(line.met() || !line.reasons().isEmpty())
!{String standing = line.met() ? "met" : "unmet";}
<li class="${standing}" id="check-${line.name()}"><b>${page.say("check." + standing)}</b><div>@if(line.reasons().isEmpty())${line.text()}@endif@for(String reason : line.reasons())<p>${reason}</p>@endfor</div></li>
@endif
@endfor
@if(export.checklist().hasUncheckedLines())<li class="later"><b>${page.say("check.later")}</b><div>${page.say("check.rest")}</div></li>@endif
</ul>
@template.desk.officers(page, export)
@template.desk.certifying(page, view)
</section>
@if(export.results() != null)
<section class="card" id="results">
<header>@template.desk.action(page, export.results().action(), export.results().cleared())<h2>${page.say("results")} · ${page.say("answer.export")}</h2></header>
@template.report.samples(export.results().lot(), export.results().samples(), true, page.words())
</section>
@endif
@template.desk.story(page, view.story())
`)
