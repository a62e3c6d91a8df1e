@import java.util.List
@import org.limen.decision.*
@import org.limen.output.report.Descriptions
@import org.limen.output.wording.Phrasebook
@param LotDecision lot
@param List<SampleDecision> samples
@param boolean explained
@param Phrasebook words = org.limen.output.report.html.Pages.words("en")
@if(lot != null && lot.border() != null)<p>@template.report.border(lot.border(), words)</p>@endif
@if(lot != null)
@for(var analyte : lot.analytes())@if(analyte.count() > 1)<p class="soft">${Descriptions.mean(analyte)}</p>@endif@endfor
@for(String statement : lot.statements())<p>${statement}</p>@endfor
@for(DoubtReport doubt : lot.doubts())<p class="warning">${words.say("doubt", doubt)}</p>@endfor
@endif
@for(SampleDecision sample : samples)
@if(lot != null)<h3>${words.say("field.sample")} ${sample.sample()}: <span class="${sample.cleared() ? "open" : "closed"}">${words.translate(sample.action())}</span></h3>@endif
@if(lot == null && sample.border() != null)<p>@template.report.border(sample.border(), words)</p>@endif
@template.report.results(sample, explained, words)
@endfor
