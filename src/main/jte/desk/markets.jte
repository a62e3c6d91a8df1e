@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.MarketRoutes
@param DeskPage page
@param MarketRoutes.MarketList view
@template.desk.frame(page = page, title = page.say("nav.markets"), section = "markets", content = @`
<h1>${page.say("nav.markets")}</h1>
@if(view.markets().isEmpty())
<p class="soft">${page.say("markets.none")}</p>
@else
<form class="fields" action="/limits">
<label>${page.say("market")}<select name="market">@for(var market : view.markets())<option value="${market.id()}">${market.title()}</option>@endfor</select></label>
@template.desk.field(page = page, name = "analyte", required = true)
@template.desk.field(page = page, name = "commodity", required = true)
@template.desk.field(page = page, name = "date", type = "date")
<span><button class="primary" id="find">${page.say("limit.find")}</button></span>
</form>
@endif
@for(var market : view.markets())
<section class="card"><header><h2>${market.title()}</h2><span class="soft">${market.pack()}</span></header>
@if(market.problem() != null)<p class="alert" lang="en">${market.problem()}</p>@endif
@for(var table : market.tables())<p>${page.say("table", table.file(), table.publisher(), table.date())} @if(table.old())<b class="warning">${page.say("table.old")}</b>@endif</p>@endfor
@if(page.may(Right.SUPERVISE) && market.problem() == null)
<details class="acts"><summary>${page.say("edition.new")}</summary>
<form class="fields wide" method="post" action="/markets/${DeskPage.encode(market.id())}/previews" enctype="multipart/form-data">
<label>${page.say("field.file")}<input type="file" name="file" required></label>
<label>${page.say("field.table")}<select name="table">@for(String table : market.replaceable())<option>${table}</option>@endfor</select></label>
@template.desk.field(page = page, name = "publisher")
@template.desk.field(page = page, name = "date", type = "date", required = true)
<span><button>${page.say("edition.preview")}</button></span>
</form></details>
@endif
</section>
@endfor
`)
