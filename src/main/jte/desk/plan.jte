@import java.util.List
@import org.limen.output.report.Descriptions
@import org.limen.output.report.html.ChartBar
@import org.limen.domain.sampling.Design
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param Design view
@template.desk.frame(page = page, title = page.say("plan"), section = "tools", content = @`
<h1>${page.say("plan")} · ${page.say("plan." + view.plan())}</h1>
<dl class="details">@for(var figure : view.figures().entrySet())!{List<String> line = Descriptions.figure(figure.getKey(), figure.getValue());}<div><dt>${page.words().translate(line.get(0))}</dt><dd>${line.get(1)}</dd></div>@endfor</dl>
<h2>${page.say("plan.curve")}</h2>
@template.report.bars(page.words().translate(view.quality()), ChartBar.acceptance(view), page.words())
<div lang="en">
<ul>@for(String step : view.arithmetic())<li>${step}</li>@endfor</ul>
<p class="soft">${view.effect()} ${view.derived()}</p>
</div>
`)
