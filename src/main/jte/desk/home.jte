@import java.util.Map
@import org.limen.register.consignment.SubjectKeys
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakeForm
@import org.limen.app.web.routes.IntakeRoutes
@param DeskPage page
@param IntakeRoutes.HomePage view
@template.desk.frame(page = page, title = page.say("nav.home"), section = "", content = @`
!{boolean follows = !page.given("follows").isEmpty(); IntakeForm form = view.form();}
@if(follows)
<h1>${page.say("home.followUp", SubjectKeys.nameIn(page.given("subject")))}</h1>
@else
<h1>${page.say("nav.consignments")}</h1>
<p class="lead">@if(page.may(Right.SUBMIT))<a class="button" id="declare" href="/declaration">${page.say("declare")}</a>@endif <span class="soft">${page.say("home.declare")}</span></p>
@if(!view.open().isEmpty())
@template.desk.listed(page, view.open())
<p><a href="/consignments">${page.say("home.all")}</a></p>
@endif
<h2>${page.say("home")}</h2>
<p class="soft">${page.say("home.undeclared")}</p>
@endif
@for(var pack : form.packs())
@if(pack.problem() != null)<p class="alert"><a href="/policies">${page.say("home.brokenPack", pack.name())}</a></p>@endif
@endfor
@if(!follows && page.may(Right.SUBMIT))
<form class="hint" method="post" action="/intake">
<input type="hidden" name="target" value="policy:codex-export"><input type="hidden" name="key" value="${form.key()}">
<span>${page.say("home.example")}</span><button name="example" value="yes">${page.say("home.tryExample")}</button>
</form>
@endif
<form method="post" action="${page.may(Right.SUBMIT) ? "/intake" : "/compare"}" enctype="multipart/form-data">
<input type="hidden" name="key" value="${form.key()}">
<fieldset>
<legend>${page.say("results")}</legend>
<label id="drop">${page.say("home.drop")}<input type="file" id="file" name="file"></label>
<details id="typed"><summary>${page.say("home.type")}</summary>
<div class="fields">@for(String field : IntakeForm.TYPED)@template.desk.field(page, "typed-" + field, Map.of("result", "<0.01", "uncertainty", "50%").getOrDefault(field, ""))@endfor</div>
</details>
</fieldset>
@if(page.may(Right.SUBMIT))
<fieldset><legend>${page.say("field.destination")}</legend>@template.desk.destination(page, form)</fieldset>
<p><button class="primary" id="read">${page.say("home.read")}</button> <span class="soft">${page.say("home.nothingYet")}</span></p>
@endif
@if(!follows)
<details id="markets"><summary>${page.say("home.compare")}</summary>
<div class="ticks">
@for(var market : form.markets().entrySet())<label><input type="checkbox" name="compare" value="market:${market.getKey()}"> <b>${market.getValue()}</b></label>@endfor
@for(var pack : form.packs())<label><input type="checkbox" name="compare" value="policy:${pack.name()}"> ${pack.name()}</label>@endfor
</div>
<p><button formaction="/compare" id="compare">${page.say("compare")}</button></p>
</details>
@endif
</form>
`)
