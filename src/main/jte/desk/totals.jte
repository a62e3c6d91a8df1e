@import org.limen.domain.text.Names
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.http.Paged
@import org.limen.app.web.routes.SearchRoutes
@param DeskPage page
@param SearchRoutes.Totals view
@template.desk.frame(page = page, title = page.say("nav.totals"), section = "totals", content = @`
<h1>${page.say("nav.totals")}</h1>
<p class="soft">${page.say("totals.key")}</p>
<form class="fields" action="/totals" role="search">
@template.desk.filters(page)
<span><button>${page.say("search")}</button></span>
</form>
@if(view.totals().get("action").isEmpty())<p class="soft">${page.say("noMatch")}</p>@endif
<div class="totals">
@for(var facet : view.totals().entrySet())
@if(!facet.getValue().isEmpty())
!{boolean isMonth = facet.getKey().equals("month");}
<table><caption>${page.say("field." + facet.getKey())}</caption>
<thead><tr><td></td><th class="number">${page.say("totals.all")}</th><th class="number">${page.say("totals.stopped")}</th><td></td></tr></thead><tbody>
@for(var total : facet.getValue())
<tr><th scope="row">@if(isMonth)${total.label()}@else<a href="${page.at("/consignments", facet.getKey(), total.label())}">${facet.getKey().equals("action") ? page.words().translate(total.label()) : total.label()}</a>@endif</th>
<td class="number">${Names.grouped(total.total())}</td><td class="number">${Names.grouped(total.stopped())}</td>
<td><div class="bar" style="width: ${view.percentOfLargest(facet.getKey(), total)}%"><div style="width: ${total.percentStopped()}%"></div></div></td></tr>
@endfor
</tbody></table>
@endif
@endfor
</div>
<p><a href="${page.at("/totals.csv", Paged.PARAMETER, "")}">${page.say("download")}</a></p>
`)
