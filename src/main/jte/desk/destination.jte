@import java.util.List
@import org.limen.register.consignment.Filing
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakeForm
@param DeskPage page
@param IntakeForm form
!{boolean follows = !page.given("follows").isEmpty();}
@if(follows)
<input type="hidden" name="follows" value="${page.given("follows")}"><input type="hidden" name="subject" value="${page.given("subject")}">
@endif
<div class="fields wide">
@if(follows)
<label>${page.say("field.purpose")}<select name="purpose">@for(String purpose : Filing.FollowUp.PURPOSES)<option value="${purpose}" selected="${purpose.equals(page.given("purpose"))}">${page.say("purpose." + purpose)}</option>@endfor</select></label>
@endif
!{String target = page.given("target", follows ? "" : "policy:" + page.given("policy", "codex-export"));}
<label>${page.say("field.target")}<select id="target" name="target">
@if(follows)<option value="">${page.say("asBefore")}</option>@endif
@if(!form.markets().isEmpty())
@for(String answer : List.of("export", "market"))
<optgroup label="${page.say("target." + answer)}">@for(var market : form.markets().entrySet())<option value="${answer}:${market.getKey()}" selected="${target.equals(answer + ":" + market.getKey())}">${market.getValue()}: ${page.say("answer." + answer)}</option>@endfor</optgroup>
@endfor
@endif
<optgroup label="${page.say("nav.policies")}">@for(var pack : form.packs())<option value="policy:${pack.name()}" selected="${target.equals("policy:" + pack.name())}">${pack.name()}: ${page.words().translate(pack.title())}</option>@endfor</optgroup>
</select></label>
@if(!form.layouts().isEmpty())@template.desk.choice(page, "layout", form.layouts(), "none")@endif
@for(var role : form.files().entrySet())
@if(!role.getValue().isEmpty())@template.desk.choice(page, role.getKey(), role.getValue(), "none")@endif
@endfor
</div>
