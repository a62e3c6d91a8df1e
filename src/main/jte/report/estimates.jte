@import org.limen.problem.Message
@import java.util.List
@import org.limen.problem.Problem
@import org.limen.output.report.*
@import org.limen.output.report.html.ChartBar
@import org.limen.output.report.html.Charts
@import org.limen.domain.uncertainty.Assessment
@import org.limen.output.wording.Phrasebook
@param List<Assessment> methods
@param List<Problem> problems
@param Phrasebook words
<p class="soft">${words.say("estimate.symbols")}</p>
@for(Problem problem : problems)<p class="alert" lang="en">${problem.toString()}</p>@endfor
@for(Assessment method : methods)
<section class="card">
<header><span class="badge">${method.statement()}</span><h2>${method.id()} <span class="soft">(${method.procedure()})</span></h2></header>
<p lang="en">${Descriptions.totals(method)}</p>
@if(method.relativeExpandedWithSampling() != null)<p>${words.say("estimate.withSampling", Descriptions.percent(method.relativeExpandedWithSampling()))}</p>@endif
@for(Message warning : method.warnings())<p class="warning">${words.say("warning", warning)}</p>@endfor
@if(method.overTime().chart() != null)@template.report.chart(new Charts(words).of(method.overTime().chart()))@endif
@template.report.bars(words.say("estimate.budget"), ChartBar.budget(method, words), words)
@template.report.bars(words.say("estimate.trend"), ChartBar.trend(method), words)
@template.report.bars(words.say("estimate.beside"), ChartBar.benchmarks(method, words), words)
<p class="soft" lang="en">@for(List<String> figure : Descriptions.statistics(method))${figure.get(0)} ${figure.get(1)}. @endfor</p>
</section>
@endfor
