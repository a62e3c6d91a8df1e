@import java.util.Map
@import org.limen.decision.Decisions
@param Decisions decisions
@param String file
@param Map<String, String> provenance
@template.page(title = "Decisions on " + file, body = @`
<main>
<h1>Decisions on ${file}</h1>
<p>${decisions.policy().name()}: ${decisions.policy().title()}</p>
@if(provenance.containsKey("Superseded"))<p class="alert">Superseded ${provenance.get("Superseded")}</p>@endif
@template.report.decisions(decisions, "")
<h2>Basis of the decisions</h2>
@template.report.basis(decisions.policy(), "each sample's date, else " + decisions.summary().date(), provenance, decisions.notRead())
</main>
`)
