@import java.util.List
@import org.limen.engine.compare.MarketComparison
@import org.limen.output.report.Descriptions
@import org.limen.output.wording.Phrasebook
@param MarketComparison comparison
@param String file
@param Phrasebook words = org.limen.output.report.html.Pages.words("en")
<h1>${words.say("comparison", file)}</h1>
<p class="soft">${words.say("comparison.key")}@if(comparison.givesTheExportersAnswer()) ${words.say("comparison.exporter")}@elseif(comparison.givesOnlyBordersAnswers()) ${words.say("comparison.border")}@endif</p>
@for(var notice : comparison.notices())<p class="warning">Note: ${notice.toString()}</p>@endfor
@for(var problem : comparison.problems())<p class="closed">${problem.toString()}</p>@endfor
<div class="scrolls" tabindex="0"><table class="plain">
<thead><tr><th>${words.say("field.name")}</th>
@for(var market : comparison.markets())
<th>${market.title()}<small>${market.policy().name()} ${market.policy().version()}</small>@for(String table : market.tables())<small>${table}</small>@endfor</th>
@endfor
</tr></thead>
<tbody>
@for(var entries : List.of(comparison.lots(), comparison.samples()))
@for(var entry : entries)
<tr><th scope="row">${Descriptions.name(entry)}</th>
@for(var decision : entry.decisions())
<td><span class="badge ${decision.cleared() ? "open" : "closed"}">${words.translate(decision.action())}</span><small>${String.join(", ", decision.closedBy())}</small>@template.report.border(decision.border(), words)</td>
@endfor
</tr>
@endfor
@endfor
</tbody>
</table></div>
@for(String doubt : comparison.doubtsInWords())<p class="warning">${words.say("doubt", doubt)}</p>@endfor
@if(!comparison.changes().isEmpty())
<h2>${words.say("comparison.changes", comparison.markets().get(0).name())}</h2>
<div class="scrolls" tabindex="0"><table class="plain">
<thead><tr><th>${words.say("field.result")}</th>@for(var market : comparison.markets())<th>${market.title()}</th>@endfor</tr></thead>
<tbody>
@for(var change : comparison.changes())
<tr><th scope="row">${change.sample()}<small>${change.analyte()} ${change.reported()}, line ${change.line()}</small></th>
@for(var answer : change.decisions())
<td class="${answer.changed() ? "" : "soft"}">${Descriptions.answer(answer)}@for(String reason : answer.because())<small>${reason}</small>@endfor</td>
@endfor
</tr>
@endfor
</tbody>
</table></div>
@endif
