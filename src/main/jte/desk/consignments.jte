@import org.limen.register.consignment.ConsignmentState
@import org.limen.register.index.ConsignmentSearch
@import org.limen.domain.text.Names
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.http.Paged
@import org.limen.app.web.routes.SearchRoutes
@param DeskPage page
@param SearchRoutes.ConsignmentList view
@template.desk.frame(page = page, title = page.say("nav.consignments"), section = "consignments", content = @`
<h1>${page.say("nav.consignments")}</h1>
@if(page.may(Right.SUBMIT))<p><a class="button" id="declare" href="/declaration">${page.say("declare")}</a></p>@endif
<ul class="counts">
@for(var waiting : view.waiting().entrySet())
<li class="${waiting.getKey().equals(page.given("state")) ? "chosen" : ""}"><b>${Names.grouped(waiting.getValue())}${waiting.getValue() < ConsignmentSearch.MOST_COUNTED ? "" : "+"}</b><a href="${page.with("state", waiting.getKey())}">${page.say("state." + waiting.getKey())}</a><small>${page.say("waits." + waiting.getKey())}</small></li>
@endfor
</ul>
<details open="${page.anyGiven(SearchRoutes.FILTERS)}"><summary>${page.say("search")}</summary>
<form class="fields" action="/consignments" role="search">
@template.desk.filters(page)
<label>${page.say("state")}<select name="state"><option value="">${page.say("state.any")}</option>
@for(ConsignmentState state : ConsignmentState.values())<option value="${state.toString()}" selected="${state.toString().equals(page.given("state"))}">${page.say("state." + state)}</option>@endfor</select></label>
<span><button>${page.say("search")}</button></span>
</form>
</details>
@if(view.consignments().isEmpty())
<p class="soft">${page.say("noMatch")}</p>
@else
@template.desk.listed(page, view.consignments())
@template.desk.paging(page, view.paging())
<p><a href="${page.at("/consignments.csv", Paged.PARAMETER, "")}">${page.say("download")}</a></p>
@endif
`)
