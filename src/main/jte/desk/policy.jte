@import org.limen.authoring.*
@param org.limen.web.DeskFolder.InForce inForce
@param String problem
!{PackOutline outline = PackOutline.of(inForce.policy().pack());}
@template.desk.frame(title = outline.policy().name(), section = "policies", content = @`
<h1>${outline.policy().name()} ${outline.policy().version()}</h1>
<p>${outline.policy().title()}</p>
<p class="soft"><code>${outline.policy().digest()}</code></p>
@if(!problem.isEmpty())<p class="alert">The latest edit fails its check, so the text below stays in force: ${problem}</p>@endif
@for(DecisionMap map : inForce.check().maps())
<h2>Decision map for a limit of 1.0 mg/kg${map.given().isEmpty() ? "" : ", with " + map.given()}</h2>
<table class="plain">
<thead><tr><th>x / limit</th><th>Situation</th><th>Verdict</th><th>Action</th></tr></thead>
<tbody>
@for(var range : map.ranges())
<tr>@for(String cell : range.cells().subList(0, 3))<td>${cell}</td>@endfor<td><span class="badge ${range.cleared() ? "open" : "closed"}">${range.action()}</span></td></tr>
@endfor
</tbody>
</table>
<p class="soft">So ${map.clears()}.</p>
@endfor
<p><small>${inForce.check().caution()}</small></p>
<h2>Parameters</h2>
<table class="plain">
<thead><tr><th>Name</th><th>Value</th><th>When</th><th>Source</th></tr></thead>
<tbody>
@for(var value : outline.parameters())<tr><td>${value.name()}</td><td>${value.value()}</td><td>${value.when()}</td><td class="soft">${value.source()}</td></tr>@endfor
</tbody>
</table>
<h2>Sources</h2>
<ul>@for(String source : outline.sources())<li>${source}</li>@endfor</ul>
@for(String caveat : outline.caveats())<p class="soft">Note: ${caveat}</p>@endfor
<h2>Rules</h2>
@for(var rule : outline.rules())<details><summary>${rule.name()}</summary><pre>${rule.text()}</pre></details>@endfor
`)
