@import org.limen.decision.Summary
@import org.limen.domain.text.Names
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param Summary summary
@param boolean linked
<ul class="counts">
@for(var action : summary.actions().entrySet())
<li><b>${Names.grouped(action.getValue())}</b>@if(linked)<a href="${page.with("action", action.getKey())}">${page.words().translate(action.getKey())}</a>@else${page.words().translate(action.getKey())}@endif</li>
@endfor
</ul>
<p class="soft">${page.say("counts", Names.grouped(summary.results()), Names.grouped(summary.samples()), Names.grouped(summary.lots()), Names.grouped(summary.problems()))}</p>
