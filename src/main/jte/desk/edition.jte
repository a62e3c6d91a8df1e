@import java.util.List
@import org.limen.app.editions.EditionImpact
@import org.limen.domain.limits.TableDifference
@import org.limen.domain.text.Names
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.MarketRoutes
@param DeskPage page
@param MarketRoutes.EditionPreview view
@template.desk.frame(page = page, title = page.say("edition.new"), section = "markets", content = @`
!{EditionImpact impact = view.impact();}
<h1>${page.say("edition.new")} · ${view.market()}</h1>
<p class="hint">${page.say("edition.nothingYet", view.file())}</p>
<ul class="counts"><li><b>${Names.grouped(impact.changed())}</b>${page.say("edition.changed")}</li><li><b>${impact.certificates().size()}</b>${page.say("edition.touched")}</li><li><b>${Names.grouped(impact.notUnderstood())}</b>${page.say("edition.unclear")}</li></ul>
@template.desk.problems(page, impact.notices(), "warning")
@if(!impact.certificates().isEmpty())
<h2>${page.say("edition.touched")}</h2><p class="soft">${page.say("edition.stay")}</p>
<table class="plain stacks"><thead><tr><th>${page.say("edition.document")}</th><th>${page.say("field.analyte")}</th><th>${page.say("after")}</th></tr></thead><tbody>
@for(var one : impact.certificates())<tr><th scope="row"><a href="/consignments/${one.consignment()}">${one.number()}, ${one.name()}</a></th><td>${String.join(", ", one.analytes())}</td><td>@template.desk.action(page, one.action(), one.cleared())</td></tr>@endfor
</tbody></table>
@endif
<form method="post" action="/markets/${DeskPage.encode(view.id())}/editions"><input type="hidden" name="upload" value="${view.upload()}">
@for(String name : List.of("table", "publisher", "date"))<input type="hidden" name="${name}" value="${page.given(name)}">@endfor
<p><button class="primary" id="enact">${page.say("edition.enact")}</button></p></form>
@if(!impact.changes().isEmpty())
<h2>${page.say("edition.changed")}</h2>
@if(impact.changed() > impact.changes().size())<p class="soft">${page.say("firstOnly", impact.changes().size())}</p>@endif
<table class="plain stacks"><thead><tr><th>${page.say("field.analyte")}</th><th>${page.say("field.commodity")}</th><th>${page.say("change")}</th><th>${page.say("before")}</th><th>${page.say("after")}</th></tr></thead><tbody>
@for(TableDifference one : impact.changes())<tr><th scope="row">${one.analyte()}</th><td>${one.commodity()}</td><td>${page.say("change." + one.change())} <small>${one.from()}</small></td><td data-label="${page.say("before")}">${one.before()}</td><td data-label="${page.say("after")}">${one.after()}</td></tr>@endfor
</tbody></table>
@endif
`)
