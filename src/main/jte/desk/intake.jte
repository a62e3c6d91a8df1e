@import java.util.List
@import org.limen.domain.results.Detail
@import org.limen.register.consignment.StoryStep
@import org.limen.register.consignment.SubjectKeys
@import org.limen.decision.Summary
@import org.limen.decision.UnresolvedName
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakePreview
@import org.limen.app.web.routes.IntakeRoutes
@param DeskPage page
@param IntakeRoutes.IntakeReview view
@template.desk.frame(page = page, title = page.say("nav.intake"), section = "", content = @`
!{IntakePreview preview = view.preview(); Summary summary = preview.summary(); boolean isExample = view.upload().isEmpty();}
<h1>${page.say("intake", view.file())}</h1>
<p class="hint">${page.say(isExample ? "intake.example" : "intake.nothingYet")}</p>
@template.desk.problems(page, preview.problems())
@if(summary == null)<p>${page.say("intake.correct")}</p>@endif
<form method="post" action="/intake">
<input type="hidden" name="key" value="${view.form().key()}"><input type="hidden" name="withdraws" value="${preview.withdrawsAsText()}">
<input type="hidden" name="${isExample ? "example" : "upload"}" value="${isExample ? "yes" : view.upload()}">
<h2>1. ${page.say("intake.columns")}</h2>
@template.desk.columns(page = page, columns = preview.columnChoices(), optionsOpen = summary == null)
@if(preview.inspection() != null && !preview.inspection().rows().isEmpty())
!{List<String> fields = view.fieldsShown();}
<details><summary>${page.say("intake.rows")}</summary>
<table class="plain stacks"><thead><tr>@for(String field : fields)<th>${page.words().translate(field)}</th>@endfor</tr></thead>
<tbody>@for(var row : preview.inspection().rows())<tr>@for(String field : fields)<td data-label="${page.words().translate(field)}">${row.getOrDefault(field, "")}</td>@endfor</tr>@endfor</tbody></table>
</details>
@endif
<h2>2. ${page.say("field.destination")}</h2>
@template.desk.destination(page, view.form())
@if(page.may(Right.DECIDE) && (!view.known().isEmpty() || !view.aliases().isEmpty()))
<h3>${page.say("intake.names")}</h3>
<div class="fields wide">
@for(var alias : view.aliases().entrySet())<label>${SubjectKeys.nameIn(alias.getKey())}<input name="alias:${alias.getKey()}" value="${alias.getValue()}"></label>@endfor
@for(UnresolvedName name : page.first(30, view.stillUnresolved()))
<label>${name.name()}<input name="alias:${name.kind()}:${name.name()}" list="known-${name.kind()}" placeholder="${name.suggestions().isEmpty() ? "" : name.suggestions().get(0) + "?"}"></label>
@endfor
</div>
@for(var kind : view.known().entrySet())<datalist id="known-${kind.getKey()}">@for(String name : kind.getValue())<option value="${name}"></option>@endfor</datalist>@endfor
@endif
<h2>3. ${page.say("intake.details")}</h2>
<div class="fields">@for(Detail detail : Detail.values())@if(detail != Detail.COMMODITY)@template.desk.field(page, "detail-" + detail)@endif@endfor</div>
@if(page.may(Right.DECIDE) && !isExample)
<details open="${!page.given("supersedes").isEmpty()}"><summary>${page.say("intake.supersede")}</summary><div class="fields">
@template.desk.field(page = page, name = "supersedes", type = "number")
@template.desk.field(page = page, name = "reason")
</div></details>
@endif
<p><button id="again">${page.say("intake.again")}</button></p>
@if(summary != null)
<h2 id="preview">4. ${page.say("intake.decisions")}</h2>
<p>${preview.policy().name()}: ${page.words().translate(preview.policy().title())}</p>
@template.desk.counts(page, summary, false)
@template.desk.problems(page, summary.notices(), "warning")
<table class="plain stacks"><thead><tr><th>${page.say("field.name")}</th><th>${page.say("field.action")}</th><th>${page.say("because")}</th></tr></thead><tbody>
@for(var line : preview.consignments())<tr><th scope="row">${line.name()}</th><td>@template.desk.action(page, line.action(), line.cleared())@template.report.border(line.border(), page.words())</td><td>${line.because()}</td></tr>@endfor
</tbody></table>
@if(!preview.withdraws().isEmpty())
<div class="alert" id="withdraws"><b>${page.say("intake.withdraws")}</b><ul>@for(StoryStep step : preview.withdraws())<li>${page.say("step." + step.kind())} ${step.title()}, ${SubjectKeys.nameIn(step.subject())}</li>@endfor</ul></div>
@endif
@if(!isExample)
@if(page.may(Right.DECIDE))<div class="fields wide">@template.desk.field(page = page, name = "saveLayout")</div>@endif
<p><button class="primary" id="confirm" formaction="/decide">${page.say("intake.confirm")}</button></p>
@endif
@endif
</form>
`)
