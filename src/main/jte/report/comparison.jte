@import java.util.List
@import org.limen.comparison.MarketComparison
@import org.limen.report.Wording
@param MarketComparison comparison
@param String file
<h1>Markets for ${file}</h1>
<p class="soft">Under each action stands what closes that market. A comparison is not recorded and certifies nothing.</p>
@for(var notice : comparison.notices())<p class="warning">Note: ${notice.toString()}</p>@endfor
@for(var problem : comparison.problems())<p class="closed">${problem.toString()}</p>@endfor
<table class="plain">
<thead><tr><th>Sample or lot</th>
@for(int i = 0; i < comparison.markets().size(); i++)
<th>${comparison.markets().get(i).title()}<small>the pack ${comparison.policies().get(i).name()} ${comparison.policies().get(i).version()}</small>@for(String table : comparison.markets().get(i).tables())<small>${table}</small>@endfor</th>
@endfor
</tr></thead>
<tbody>
@for(var entries : List.of(comparison.lots(), comparison.samples()))
@for(var entry : entries)
<tr><th scope="row">${Wording.name(entry)}</th>
@for(var standing : entry.decisions())
<td><span class="badge ${standing.cleared() ? "open" : "closed"}">${standing.action()}</span><small>${String.join(", ", standing.closedBy())}</small></td>
@endfor
</tr>
@endfor
@endfor
</tbody>
</table>
@for(String doubt : comparison.doubtsInWords())<p class="warning">Doubt: ${doubt}</p>@endfor
@if(!comparison.changes().isEmpty())
<h2>Results decided otherwise than under ${comparison.markets().get(0).name()}</h2>
<table class="plain">
<thead><tr><th>Result</th>@for(var market : comparison.markets())<th>${market.title()}</th>@endfor</tr></thead>
<tbody>
@for(var change : comparison.changes())
<tr><th scope="row">${change.sample()}<small>${change.analyte()} ${change.reported()}, line ${change.line()}</small></th>
@for(var answer : change.decisions())
<td class="${answer.changed() ? "" : "soft"}">${Wording.answer(answer)}@for(String reason : answer.because())<small>${reason}</small>@endfor</td>
@endfor
</tr>
@endfor
</tbody>
</table>
@endif
