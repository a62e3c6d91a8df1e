@import org.limen.domain.export.Country
@import org.limen.domain.export.DeclaredField
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.ExportRoutes
@param DeskPage page
@param ExportRoutes.DeclarationForm view
@template.desk.frame(page = page, title = page.say(view.amends() ? "amend" : "declare"), section = "consignments", content = @`
<h1>${page.say(view.amends() ? "amend" : "declare")}</h1>
@template.desk.problems(page, view.problems())
<form method="post" action="/consignments">
<p class="soft">${page.say("declare.required")}</p>
<div class="fields wide">
@for(DeclaredField field : DeclaredField.values())
!{boolean isRequired = DeclaredField.REQUIRED.contains(field);}
<label>${page.say("declared." + field)}${isRequired ? " *" : ""}
@if(field.isACountry())
<select name="${field.toString()}" required><option value=""></option>@for(Country country : Country.all(page.words().language()))<option value="${country.code()}" selected="${country.code().equals(view.text(field))}">${country.name(page.words().language())}</option>@endfor</select>
@else
<input name="${field.toString()}" value="${view.text(field)}" required="${isRequired}" readonly="${view.amends() && field == DeclaredField.REFERENCE}" placeholder="${field == DeclaredField.QUANTITY ? "18 t" : ""}">
@endif
</label>
@endfor
@if(view.amends())<input type="hidden" name="amends" value="yes">@template.desk.field(page = page, name = "reason", required = true)@endif
</div>
<p><button class="primary" id="declare">${page.say(view.amends() ? "amend.save" : "declare.save")}</button></p>
</form>
`)
