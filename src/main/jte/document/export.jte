@import java.util.List
@import org.limen.output.certificate.*
@param ExportCertificate document
@param String seal
!{DocumentWording words = document.letterhead().words();}
@template.document.frame(document = document, content = @`
<table class="boxes" role="presentation">
@for(var row : document.boxes())
<tr>@for(var box : row)<td><small>${String.join(" / ", box.label())}</small><b>@template.document.lines(box.text())</b></td>@endfor</tr>
@endfor
</table>

<h2>${words.inline("reports")}</h2>
<table class="findings">
<thead><tr>@for(String column : List.of("laboratory", "accreditation", "report", "report-date", "samples"))<th>@template.document.lines(words.say(column))</th>@endfor</tr></thead>
<tbody>@for(var report : document.reports())<tr><td>${report.laboratory()}</td><td>${report.accreditation()}</td><td>${report.number()}</td><td>${report.date()}</td><td>${report.samples()}</td></tr>@endfor</tbody>
</table>

<div class="conclusion attestation">
<b>${words.inline("attestation.title")}</b>
@for(List<String> sentence : document.attestation())<p>@template.document.lines(sentence)</p>@endfor
<p class="expiry">@template.document.lines(words.say("expires", document.expires()))</p>
</div>

@template.document.findings(document, document.hasSeveralSamples())
@template.document.signature(document.letterhead(), "officer", seal, "noOfficialForm")

<div class="overleaf">
@template.document.basis(words, document.basis())
@template.document.annex(document, document.hasSeveralSamples())
</div>
`)
