@import java.util.List
@import org.limen.output.certificate.*
@param Printable document
@param boolean bySample
!{DocumentWording words = document.letterhead().words();}
<h2>${words.inline("findings")}</h2>
!{List<FindingLines.FindingLine> findings = document.lines().findings();}
@if(findings.isEmpty())
<p>@template.document.lines(words.say("findings.none"))</p>
@else
<table class="findings">
<thead><tr>@if(bySample)<th class="sample">@template.document.lines(words.say("sample"))</th>@endif<th class="analyte">@template.document.lines(words.say("analyte"))</th><th class="result">@template.document.lines(words.say("result"))</th><th class="limit">@template.document.lines(words.say("limit"))</th><th>@template.document.lines(words.say("verdict"))</th></tr></thead>
<tbody>
@for(var line : findings)
<tr>@if(bySample)<td>${line.sample()}</td>@endif<td><b>${line.analyte()}</b></td><td>${line.result()}</td><td>${line.limit()}<small>${String.join(" / ", line.limitSource())}</small></td>
<td><b class="${line.style()}">${String.join(" / ", line.verdict())}</b>@for(String remark : line.remarks())<small>${remark}</small>@endfor</td></tr>
@endfor
</tbody>
</table>
@endif
@if(document.lines().notFound() > 0)<p>@template.document.lines(words.say("findings.annex", document.lines().notFound()))</p>@endif
