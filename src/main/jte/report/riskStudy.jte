@import org.limen.report.RiskTable
@import org.limen.report.html.Charts
@import org.limen.risk.RiskStudy
@param RiskStudy study
<p><b>Model of error.</b> ${study.model()}</p>
@if(study.packs().size() > 1)
<h2>The packs side by side</h2>
<div class="beside">@template.report.chart(Charts.cleared(study))@template.report.texts(RiskTable.cleared(study))</div>
@endif
@if(study.population() != null)
<h2>Risks</h2>
@template.report.texts(RiskTable.risks(study))
<p class="soft">${RiskTable.TWO_RISKS} ${study.population()}</p>
@endif
@for(var pack : study.packs())
<h2>${pack.name()}</h2>
<p>${pack.title()}. By the measured result: ${RiskTable.ranges(study, pack)}.</p>
<div class="beside">@template.report.chart(Charts.actions(study, pack))@template.report.texts(RiskTable.actions(study, pack))</div>
@endfor
