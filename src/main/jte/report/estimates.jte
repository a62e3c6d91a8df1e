@import java.util.List
@import org.limen.problem.Problem
@import org.limen.report.*
@import org.limen.report.html.ChartBar
@import org.limen.report.html.Charts
@import org.limen.uncertainty.Assessment
@param List<Assessment> methods
@param List<Problem> problems
<p class="soft">U′ is the expanded and u′ the standard uncertainty, relative to the result.</p>
@for(Problem problem : problems)<p class="alert">${problem.toString()}</p>@endfor
@for(Assessment method : methods)
<section class="card">
<header><span class="badge">${method.statement()}</span><h2>${method.id()} <span class="soft">(${method.procedure()})</span></h2></header>
<p>${Wording.totals(method)}</p>
@if(method.relativeExpandedWithSampling() != null)<p>With sampling U′ = ${Wording.percent(method.relativeExpandedWithSampling())}; a compliance decision leaves sampling out.</p>@endif
@for(String warning : method.warnings())<p class="warning">Warning: ${warning}</p>@endfor
@if(method.overTime().chart() != null)@template.report.chart(Charts.of(method.overTime().chart()))@endif
@template.report.bars("Budget: u′ of each component", ChartBar.budget(method))
@template.report.bars("Trend: U′ by period", ChartBar.trend(method))
@template.report.bars("U′ beside other figures", ChartBar.benchmarks(method))
<p class="soft">@for(List<String> figure : Wording.statistics(method))${figure.get(0)} ${figure.get(1)}. @endfor</p>
</section>
@endfor
