@import org.limen.output.report.RiskTable
@import org.limen.output.report.html.Charts
@import org.limen.domain.risk.RiskStudy
@import org.limen.output.wording.Phrasebook
@param RiskStudy study
@param Phrasebook words
!{var tables = new RiskTable(study, words); var charts = new Charts(words);}
<p><b>${words.say("risk.model")}</b> <span lang="en">${study.model()}</span></p>
@if(study.packs().size() > 1)
<h2>${words.say("risk.sideBySide")}</h2>
<div class="beside">@template.report.chart(charts.cleared(study))@template.report.texts(tables.cleared())</div>
@endif
@if(study.population() != null)
<h2>${words.say("risk.risks")}</h2>
@template.report.texts(tables.risks())
<p class="soft">${words.say("risk.both")} <span lang="en">${study.population()}</span></p>
@endif
@for(var pack : study.packs())
<h2>${pack.name()}</h2>
<p>${words.translate(pack.title())}. ${tables.ranges(pack)}</p>
<div class="beside">@template.report.chart(charts.actions(study, pack))@template.report.texts(tables.actions(pack))</div>
@endfor
