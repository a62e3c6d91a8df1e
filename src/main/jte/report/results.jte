@import org.limen.decision.*
@import org.limen.report.Wording
@param SampleDecision sample
@param boolean explained
@for(String statement : sample.statements())<p>${statement}</p>@endfor
@for(DoubtReport doubt : sample.doubts())<p class="warning">Doubt: ${doubt.toString()}</p>@endfor
<table class="results">
<thead><tr><th class="analyte">Analyte</th><th class="figure">Result x ± U</th><th class="limit">Limit</th><th class="plot">Against the limit</th><th>Decision</th></tr></thead>
<tbody>
@for(Undecided row : sample.undecided())
<tr><th scope="row">${row.analyte()}<small>line ${row.line()}</small></th><td>${row.reported()}</td><td></td><td></td>
<td><b class="closed">not decided</b>@for(var problem : row.problems())<small>${Wording.cause(problem)}</small>@endfor</td></tr>
@endfor
@for(ResultDecision result : Wording.worstFirst(sample))
<tr><th scope="row">${result.analyte()}<small>line ${result.line()}</small></th>
<td>${Wording.figure(result)}<small>${Wording.uncertainty(result)}</small></td>
<td>${Wording.limit(result)}<small>${Wording.limitOrigin(result)}</small></td>
<td>@template.report.plot(result)</td>
<td><b class="${result.verdict().toString()}">${result.verdict().toString()}</b>@if(result.situation() != null), situation ${result.situation().toString()}@endif
<small>${result.statement()}</small>
@if(result.convertedTo() != null)<small>${Wording.basis(result)}</small>@endif
@if(!result.parts().isEmpty())<small>${Wording.parts(result)}</small>@endif
@for(String warning : result.warnings())<small class="warning">Warning: ${warning}</small>@endfor
@for(DoubtReport doubt : result.doubts())<small class="warning">Doubt: ${doubt.toString()}</small>@endfor
@if(explained)<details><summary>Why</summary><ul>@for(String step : Wording.explanation(result))<li>${step}</li>@endfor</ul></details>@endif
</td></tr>
@endfor
</tbody>
</table>
