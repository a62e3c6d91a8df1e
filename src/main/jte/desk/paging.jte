@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.http.Paged
@param DeskPage page
@param Paged paging
@if(paging.page() > 1 || paging.more())
<nav class="paging" aria-label="${page.say("paging")}">
@if(paging.page() > 1)<a rel="prev" href="${page.with(Paged.PARAMETER, paging.page() - 1)}">← ${page.say("paging.previous")}</a>@endif
<span>${page.say("paging.page", paging.page())}</span>
@if(paging.more())<a rel="next" href="${page.with(Paged.PARAMETER, paging.page() + 1)}">${page.say("paging.next")} →</a>@endif
</nav>
@endif
