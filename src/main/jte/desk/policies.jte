@param java.util.List<org.limen.web.DeskFolder.Listed> packs
@template.desk.frame(title = "Policies", section = "policies", content = @`
<h1>Policies</h1>
<p class="soft">An edited pack takes over as soon as it passes its check. Until then its last good text stays in force.</p>
<table class="plain">
<thead><tr><th>Pack</th><th>Version</th><th>Decision rule</th></tr></thead>
<tbody>
@for(var pack : packs)
<tr><th scope="row"><a href="/policies/${pack.name()}">${pack.name()}</a></th><td>${pack.version()}</td>
<td>${pack.title()}@if(pack.problem() != null)<p class="alert">${pack.problem()}</p>@endif</td></tr>
@endfor
</tbody>
</table>
`)
