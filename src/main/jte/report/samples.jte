@import java.util.List
@import org.limen.decision.*
@import org.limen.report.Wording
@param LotDecision lot
@param List<SampleDecision> samples
@param boolean explained
@if(lot != null)
@for(var analyte : lot.analytes())<p class="soft">${Wording.mean(analyte)}</p>@endfor
@for(String statement : lot.statements())<p>${statement}</p>@endfor
@for(DoubtReport doubt : lot.doubts())<p class="warning">Doubt: ${doubt.toString()}</p>@endfor
@endif
@for(SampleDecision sample : samples)
@if(lot != null)<h3>${Wording.title(sample)}: <span class="${sample.cleared() ? "open" : "closed"}">${sample.action()}</span></h3>@endif
@template.report.results(sample, explained)
@endfor
