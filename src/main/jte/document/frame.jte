@import gg.jte.Content
@import org.limen.output.certificate.*
@import org.limen.register.consignment.Issuance
@import org.limen.output.report.html.Pages
@param Printable document
@param Content content
!{Letterhead letterhead = document.letterhead(); DocumentWording words = letterhead.words(); Issuance issuance = letterhead.issuance(); Authority authority = letterhead.authority();}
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
@if(!letterhead.marks().isEmpty())<div class="mark" aria-hidden="true">@for(String mark : letterhead.marks())<div>${mark}</div>@endfor</div>@endif
<main>
$unsafe{Pages.STATUS_SLOT}
<table class="head" role="presentation"><tr>
@if(!authority.logo().isEmpty())<td class="logo"><img src="${authority.logo()}" alt=""></td>@endif
<td><b class="authority">${issuance.authority().isEmpty() ? words.inline("noAuthority") : issuance.authority()}</b><span class="address">${authority.address()}</span></td>
<td class="issue">@if(issuance.recorded())<small>${words.inline("number")}</small><b>${issuance.number()}</b>@endif<small>${words.inline("issued")}</small><b>${issuance.date()}</b></td>
@if(!issuance.address().isEmpty())<td class="code"><img src="${letterhead.qrCode()}" alt="${words.inline("qr")}"></td>@endif
</tr></table>
<h1>@template.document.lines(document.title())</h1>
@if(!letterhead.marks().isEmpty())<p class="warning">${String.join(" · ", letterhead.marks())}</p>@endif
${content}
<p class="end">— ${words.inline("end")} —</p>
</main>
</body>
</html>
