@import java.util.List
@import org.limen.output.certificate.*
@import org.limen.register.consignment.Issuance
@import org.limen.output.report.html.Pages
@param Certificate document
@param String seal
!{DocumentWording words = document.words(); Issuance issuance = document.issuance(); Authority authority = document.authority();}
<!DOCTYPE html>
<html lang="${words.first().language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${document.title().get(0)} ${issuance.number()}, ${document.name()}</title>
<link rel="icon" href="data:,">
$unsafe{Pages.DOCUMENT_STYLE}
</head>
<body>
<div class="running" id="foot">${issuance.recorded() ? words.inline("number") + " " + issuance.number() : words.inline("mark.unrecorded")} · ${document.name()}</div>
<div class="running" id="pages">@for(var count : words.pageCounts()) ${count.before()}<span class="page"></span>${count.between()}<span class="pages"></span>${count.after()} @endfor</div>
@if(!document.marks().isEmpty())<div class="mark" aria-hidden="true">@for(String mark : document.marks())<div>${mark}</div>@endfor</div>@endif
<main>
$unsafe{Pages.STATUS_SLOT}
<table class="head" role="presentation"><tr>
@if(!authority.logo().isEmpty())<td class="logo"><img src="${authority.logo()}" alt=""></td>@endif
<td><b class="authority">${issuance.authority().isEmpty() ? words.inline("noAuthority") : issuance.authority()}</b><span class="address">${authority.address()}</span></td>
<td class="issue">@if(issuance.recorded())<small>${words.inline("number")}</small><b>${issuance.number()}</b>@endif<small>${words.inline("issued")}</small><b>${issuance.date()}</b></td>
@if(!issuance.address().isEmpty())<td class="code"><img src="${document.qrCode()}" alt="${words.inline("qr")}"></td>@endif
</tr></table>
<h1>@template.document.lines(document.title())</h1>
@if(!document.marks().isEmpty())<p class="warning">${String.join(" · ", document.marks())}</p>@endif

<h2>${words.inline("consignment")}</h2>
<table class="details">
@for(var row : document.consignmentInTwoColumns())
<tr>@for(var detail : row)<th>@template.document.lines(detail.label())</th><td>${detail.text().get(0)}</td>@endfor@if(row.size() == 1)<td></td><td></td>@endif</tr>
@endfor
</table>

<div class="conclusion ${document.isCleared() ? "open" : "closed"}">
<b>${document.isCleared() ? "✓" : "✕"} ${String.join(" / ", document.headline())}</b>
@for(List<String> sentence : document.conclusion())<p>@template.document.lines(sentence)</p>@endfor
</div>

<h2>${words.inline("findings")}</h2>
!{List<FindingLines.FindingLine> findings = document.lines().findings();}
@if(findings.isEmpty())
<p>@template.document.lines(words.say("findings.none"))</p>
@else
<table class="findings">
<thead><tr>@if(document.isOfALot())<th class="sample">@template.document.lines(words.say("sample"))</th>@endif<th class="analyte">@template.document.lines(words.say("analyte"))</th><th class="result">@template.document.lines(words.say("result"))</th><th class="limit">@template.document.lines(words.say("limit"))</th><th>@template.document.lines(words.say("verdict"))</th></tr></thead>
<tbody>
@for(var line : findings)
<tr>@if(document.isOfALot())<td>${line.sample()}</td>@endif<td><b>${line.analyte()}</b></td><td>${line.result()}</td><td>${line.limit()}<small>${String.join(" / ", line.limitSource())}</small></td>
<td><b class="${line.style()}">${String.join(" / ", line.verdict())}</b>@for(String remark : line.remarks())<small>${remark}</small>@endfor</td></tr>
@endfor
</tbody>
</table>
@endif
@if(document.lines().notFound() > 0)<p>@template.document.lines(words.say("findings.annex", document.lines().notFound()))</p>@endif

<h2>${words.inline("grounds")}</h2>
<table class="basis">
@for(var line : document.basis())<tr><th>${String.join(" / ", line.label())}</th><td>@for(String text : line.text())<span class="line">${text}</span>@endfor</td></tr>@endfor
</table>

<table class="signature" role="presentation"><tr>
<td class="signed"><small>${words.inline("authorisedBy")}</small><b>${issuance.authorisedBy()}&nbsp;</b></td>
<td class="notes">@template.document.lines(words.say(seal))
@if(!issuance.address().isEmpty())<span class="line">${words.inline("verify")} <a href="${issuance.address()}">${issuance.address()}</a></span>@endif
@template.document.lines(words.say("scope"))@template.document.lines(words.say("translation"))</td>
</tr></table>

@if(document.lines().notFound() > 0)
<div class="annex">
<h2>${words.inline("annex")}</h2>
<p>@template.document.lines(words.say("annex.key"))</p>
@for(var part : document.lines().annex())
@if(document.isOfALot())<h3>${words.inline("sample")} ${part.samples()}</h3>@endif
@for(var line : part.lines())<p class="substances"><b>${line.below()}:</b> ${line.substances()}</p>@endfor
@endfor
</div>
@endif
<p class="end">— ${words.inline("end")} —</p>
</main>
</body>
</html>
