@import org.limen.decision.Decisions
@import org.limen.register.*
@param RegisterRecord run
@param Decisions decisions
@param Long supersededBy
@template.desk.frame(title = "Record " + run.id(), section = "register", content = @`
<h1>Decisions on ${run.about().subject()}</h1>
<p>${decisions.policy().name()}: ${decisions.policy().title()}</p>
<p class="soft">Record ${run.id()}, made by ${run.authorship().recordedBy()} at ${org.limen.report.Wording.moment(run.authorship().recordedAt())}.
@if(run.correction().supersedes() != 0)It corrects <a href="/records/${run.correction().supersedes()}">record ${run.correction().supersedes()}</a>: ${run.correction().reason()}@endif</p>
@if(supersededBy != 0)<p class="alert">This record is superseded by <a href="/records/${supersededBy}">record ${supersededBy}</a>.</p>@endif
@template.report.decisions(decisions, supersededBy > 0 ? "" : "/records/" + run.id() + "/documents")
<h2>Basis of the decisions</h2>
@template.report.basis(decisions.policy(), "each sample's date, else " + decisions.summary().date(), org.limen.app.RegisterService.provenance(run), decisions.notRead())
`)
