@import org.limen.app.export.ExportView
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param ExportView export
<section class="card" id="reports">
<header><h2>${page.say("reports")}</h2></header>
@for(var report : export.reports())
<div class="document">
<p><b>${report.details().name()}</b> <span>${report.details().laboratory()}</span> <time>${report.details().oldest()}</time>
<a href="/records/${report.record()}/file?name=${DeskPage.encode(report.file())}">${report.file()}</a>
@if(page.may(Right.SUBMIT))<a class="reading" href="/consignments/${export.consignment()}/reading?report=${report.record()}">${page.say("reports.reading")}</a>@endif</p>
@if(page.may(Right.SUBMIT))
<details class="remove"><summary>${page.say("reports.remove")}</summary><form class="fields wide" method="post" action="/consignments/${export.consignment()}/removals">
<input type="hidden" name="report" value="${report.record()}"><label>${page.say("field.reason")}<input name="reason" required></label><span><button>${page.say("reports.remove")}</button></span></form></details>
@endif
</div>
@endfor
@if(page.may(Right.SUBMIT))
<details class="acts" id="send" open="${export.reports().isEmpty()}"><summary>${page.say(export.reports().isEmpty() ? "reports.send" : "reports.another")}</summary>
<form method="post" action="/consignments/${export.consignment()}/reports" enctype="multipart/form-data">
<label id="drop">${page.say("home.drop")}<input type="file" id="file" name="file" required></label>
@if(!export.reports().isEmpty())
<div class="fields wide">
<label>${page.say("reports.replaces")}<select name="replaces"><option value="">${page.say("none")}</option>@for(var report : export.reports())<option value="${report.record()}">${report.details().name()}</option>@endfor</select></label>
<label>${page.say("field.replace")}<input name="reason"></label>
</div>
@endif
<p><button class="primary" id="attach-report">${page.say("reports.send")}</button></p>
</form>
</details>
@endif
</section>
