@import org.limen.output.report.html.Pages
@import org.limen.decision.*
@import org.limen.output.report.*
@import org.limen.domain.text.Names
@param Decisions decisions
!{Summary summary = decisions.summary();}
<ul class="counts">
@for(var action : summary.actions().entrySet())
<li><b>${Names.grouped(action.getValue())}</b>${action.getKey()}</li>
@endfor
</ul>
<p class="soft">${Descriptions.counts(summary)}</p>
@for(var notice : summary.notices())<p class="warning">Note: ${notice.toString()}</p>@endfor
@if(!decisions.problems().isEmpty())
<h2>Problems: these rows were not decided, so their samples are not cleared</h2>
<table class="plain" id="problems">
<thead><tr><th class="number">Line</th><th>Column</th><th>Value</th><th>What to do</th></tr></thead>
<tbody>
@for(var problem : Pages.byLine(decisions.problems()))
<tr><td class="number">${problem.line()}</td><td>${problem.column()}</td><td>${problem.value()}</td><td>${problem.message()}</td></tr>
@endfor
</tbody>
</table>
@endif
@for(Pages.ListedConsignment listed : Pages.listed(decisions))
!{Consignment one = listed.consignment();}
@if(listed.startsASection())
<h2>${one.cleared() ? "Cleared" : "Needs action"}</h2>
@endif
<section class="card">
<header><span class="badge ${one.cleared() ? "open" : "closed"}">${one.action()}</span><h3>${Descriptions.title(one)}</h3>
</header>
@template.report.samples(one.lot(), one.samples(), !one.cleared() || summary.results() < Pages.MOST_EXPLAINED)
</section>
@endfor
