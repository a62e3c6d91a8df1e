@import org.limen.decision.*
@import org.limen.output.report.Descriptions
@import org.limen.output.report.html.Pages
@import org.limen.output.wording.Phrasebook
@param SampleDecision sample
@param boolean explained
@param Phrasebook words = org.limen.output.report.html.Pages.words("en")
@for(String statement : sample.statements())<p>${statement}</p>@endfor
@for(DoubtReport doubt : sample.doubts())<p class="warning">${words.say("doubt", doubt)}</p>@endfor
!{var folded = Pages.foldedAway(sample);}
<table class="results stacks">
<thead><tr><th class="analyte">${words.say("field.analyte")}</th><th class="figure">${words.say("resultColumn")}</th><th class="limit">${words.say("limit")}</th><th class="plot">${words.say("againstTheLimit")}</th><th>${words.say("verdict")}</th></tr></thead>
<tbody>
@for(Undecided row : sample.undecided())
<tr><th scope="row">${row.analyte()}<small>${words.say("line", row.line())}</small></th><td>${row.reported()}</td><td></td><td></td>
<td><b class="closed">${words.say("undecided")}</b>@for(var problem : row.problems())<small>${Descriptions.cause(problem)}</small>@endfor</td></tr>
@endfor
@for(ResultDecision result : Descriptions.worstFirst(sample))@if(!folded.contains(result))@template.report.result(result, explained, words)@endif@endfor
</tbody>
</table>
@if(!folded.isEmpty())
<details class="acts"><summary>${words.say("notFound", folded.size())}</summary>
<table class="results stacks">
<thead><tr><th class="analyte">${words.say("field.analyte")}</th><th class="figure">${words.say("resultColumn")}</th><th class="limit">${words.say("limit")}</th><th class="plot">${words.say("againstTheLimit")}</th><th>${words.say("verdict")}</th></tr></thead>
<tbody>@for(ResultDecision result : folded)@template.report.result(result, explained, words)@endfor</tbody>
</table>
</details>
@endif
