@import org.limen.decision.*
@import org.limen.output.report.Descriptions
@import org.limen.output.wording.Phrasebook
@param ResultDecision result
@param boolean explained
@param Phrasebook words
<tr><th scope="row">${result.analyte()}<small>${words.say("line", result.line())}</small></th>
<td data-label="${words.say("resultColumn")}">${Descriptions.figure(result)}<small>${Descriptions.uncertainty(result)}</small></td>
<td data-label="${words.say("limit")}">${Descriptions.limit(result)}<small>${Descriptions.limitOrigin(result)}</small></td>
<td>@template.report.plot(result)</td>
<td><b class="${result.verdict().toString()}">${words.say("verdict." + result.verdict())}</b>@if(result.situation() != null), ${words.say("inSituation", result.situation())}@endif
<small>${result.statement()}</small>
@if(result.convertedTo() != null)<small>${Descriptions.basis(result)}</small>@endif
@if(!result.parts().isEmpty())<small>${Descriptions.parts(result)}</small>@endif
@for(String warning : result.warnings())<small class="warning">${words.say("warning", warning)}</small>@endfor
@for(DoubtReport doubt : result.doubts())<small class="warning">${words.say("doubt", doubt)}</small>@endfor
@if(explained)<details><summary>${words.say("why")}</summary><ul lang="en">@for(String step : Descriptions.explanation(result))<li>${step}</li>@endfor</ul></details>@endif
</td></tr>
