@import org.limen.decision.FileReading
@import org.limen.input.columns.TableKind
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.IntakePreview
@param DeskPage page
@param IntakePreview preview
<table class="plain stacks columns">
<thead><tr><th>${page.say("intake.header")}</th><th>${page.say("intake.readAs")}</th><th>${page.say("intake.change")}</th></tr></thead>
<tbody>
@for(var header : preview.headers().entrySet())
!{String name = "column-" + header.getKey(); var use = preview.useOf(header.getKey()).orElse(null);}
<tr><th scope="row"><span class="soft">#${header.getKey()}</span> ${header.getValue()}</th>
<td class="${use != null && use.role() == FileReading.ColumnRole.IN_DOUBT ? "warning" : ""}">@if(use != null)${page.say("column." + use.role(), page.words().translate(String.valueOf(use.as())))}@endif</td>
<td><select name="${name}" aria-label="${page.say("intake.change")}: #${header.getKey()} ${header.getValue()}"><option value="">${page.say("intake.leave")}</option>
<option value="ignore" selected="${page.given(name).equals("ignore")}">${page.say("intake.ignore")}</option>
@for(var field : TableKind.RESULTS.fields())<option value="${field.toString()}" selected="${page.given(name).equals(field.toString())}">${page.words().translate(field.toString())}</option>@endfor
</select></td></tr>
@endfor
</tbody>
</table>
