@import org.limen.report.html.Pages
@import org.limen.certificate.ConformityDocument
@import java.util.Map
@import org.limen.report.*
@param ConformityDocument document
@param Map<String, String> provenance
!{String kind = document.isCertificate() ? "Certificate of conformity" : "Notice: not cleared";}
@template.page(title = kind + ", " + document.name(), body = @`
<main class="document">
$unsafe{Pages.STATUS_SLOT}
<header><h1>${kind}</h1><p>${document.title()}</p></header>
<section class="decision ${document.isCertificate() ? "open" : "closed"}">
<b>${document.isCertificate() ? "✓ Cleared" : "✕ Not cleared"}: ${document.action()}</b>
<p>${document.kind()} ${document.name()} is ${document.isCertificate() ? "cleared" : "not cleared"} under the policy ${document.policy().name()}, on the results below.</p>
@if(!document.isCertificate())<ul>@for(String reason : document.reasons())<li>${reason}</li>@endfor</ul>@endif
</section>
<h2>Results</h2>
@template.report.samples(document.lot(), document.samples(), false)
<h2>Rules applied</h2>
<ul class="grounds">@for(var rule : document.rules())<li>${rule.name()} <span class="soft">(${rule.source()})</span></li>@endfor</ul>
<h2>Basis of the decision</h2>
@template.report.basis(document.policy(), document.dates(), provenance, document.notRead())
<div class="signature"><span>Place and date</span><span>Name and office</span><span>Signature and stamp</span></div>
</main>
`)
