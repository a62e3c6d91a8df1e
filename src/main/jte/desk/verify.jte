@import org.limen.app.documents.DocumentStatus
@import org.limen.domain.export.Country
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param DocumentStatus view
@template.desk.frame(page = page, title = view.number(), section = "-", content = @`
<h1>${page.say("step." + view.kind())} ${view.number()}</h1>
<p id="validity" class="verdict ${view.holds() && !view.kind().equals("notice") ? "open" : "closed"}">${page.say("validity." + view.status())}@if(view.since() != null) · ${view.since()}@endif</p>
@if(view.kind().equals("notice"))<p class="alert">${page.say("verify.notice")}</p>@endif
@if(view.kind().equals("certificate"))<p class="alert">${page.say("verify.statement")}</p>@endif
@if(view.example())<p class="alert">${page.say("verify.example")}</p>@endif
<dl>
@if(view.replacedBy() != null)<dt>${page.say("verify.replacedBy")}</dt><dd>${view.replacedBy()}</dd>@endif
@if(view.authority() != null)<dt>${page.say("verify.authority")}</dt><dd>${view.authority()}</dd>@endif
<dt>${page.say("verify.issued")}</dt><dd>${view.issued()}</dd>
<dt>${page.say(view.goods() == null ? "field.name" : "declared.reference")}</dt><dd>${view.subject()}</dd>
@if(view.commodity() != null)<dt>${page.say(view.goods() == null ? "field.commodity" : "declared.commodity")}</dt><dd>${view.commodity()}</dd>@endif
@if(view.exporter() != null)<dt>${page.say("field.exporter")}</dt><dd>${view.exporter()}</dd>@endif
@if(view.goods() != null)
<dt>${page.say("declared.lot")}</dt><dd>${view.goods().lot()}</dd>
<dt>${page.say("declared.container")}</dt><dd>${view.goods().container()}</dd>
<dt>${page.say("field.quantity")}</dt><dd>${view.goods().quantity()}</dd>
<dt>${page.say("declared.destination")}</dt><dd>${new Country(view.goods().destination()).title(page.words().language())}</dd>
<dt>${page.say("verify.expires")}</dt><dd>${view.goods().expires()}</dd>
@endif
@for(String hash : view.files())<dt>SHA-256 (PDF)</dt><dd><code>${hash}</code></dd>@endfor
</dl>
<p class="soft">${page.say("verify.compare")}</p>
`)
