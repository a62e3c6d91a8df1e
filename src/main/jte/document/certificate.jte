@import java.util.List
@import org.limen.output.certificate.*
@param Certificate document
@param String seal
!{DocumentWording words = document.letterhead().words();}
@template.document.frame(document = document, content = @`
<h2>${words.inline("consignment")}</h2>
<table class="details">
@for(var row : document.consignmentInTwoColumns())
<tr>@for(var detail : row)<th>@template.document.lines(detail.label())</th><td>${detail.text().get(0)}</td>@endfor@if(row.size() == 1)<td></td><td></td>@endif</tr>
@endfor
</table>

<div class="conclusion ${document.isCleared() ? "open" : "closed"}">
<b>${document.isCleared() ? "✓" : "✕"} ${String.join(" / ", document.headline())}</b>
@for(List<String> sentence : document.conclusion())<p>@template.document.lines(sentence)</p>@endfor
@if(!document.cautions().isEmpty())
<div class="caution"><b>${words.inline("caution")}</b>@for(List<String> caution : document.cautions())<p>@template.document.lines(caution)</p>@endfor</div>
@endif
</div>

@template.document.findings(document, document.isOfALot())
@template.document.basis(words, document.basis())
@template.document.signature(document.letterhead(), "authorisedBy", seal, "scope")
@template.document.annex(document, document.isOfALot())
`)
