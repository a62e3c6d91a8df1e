@import org.limen.domain.limits.LimitFinding
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.MarketRoutes
@param DeskPage page
@param MarketRoutes.FoundLimits view
@template.desk.frame(page = page, title = page.say("limit"), section = "markets", content = @`
<h1>${page.say("limit")} · ${view.market().title()}</h1>
@template.desk.problems(page, view.notices(), "warning")
@for(LimitFinding finding : view.findings())
<section class="card"><header><h2>${finding.analyte()} · ${finding.commodity()} · ${finding.date()}</h2></header>
<p class="figure"><b lang="en">${finding.text()}</b></p>
@for(String rival : finding.rivals())<p class="warning">${page.say("doubt", rival)}</p>@endfor
<ol lang="en">@for(String step : finding.path())<li>${step}</li>@endfor</ol>
</section>
@endfor
@for(var table : view.market().tables())<p class="soft">${page.say("table", table.file(), table.publisher(), table.date())}</p>@endfor
`)
