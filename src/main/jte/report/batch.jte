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
@template.report.decisions(decisions)
<h2>Basis of the decisions</h2>
@template.report.basis(decisions, provenance)
<p><small>U is the expanded uncertainty at the coverage factor k shown. In each drawing the dot is x, the bar is its interval,
the upright line is the limit, and the shaded side lies beyond it. A dashed bar is a result outside the reporting range.
Situations i to iv are those of Codex CXG 59-2006, 5.1. The decisions relate only to the samples and analytes listed.</small></p>
</main>
`)
