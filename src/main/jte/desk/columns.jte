@import java.util.List
@import org.limen.decision.FileReading
@import org.limen.input.columns.TableKind
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.ColumnChoices
@param DeskPage page
@param ColumnChoices columns
@param boolean optionsOpen
<table class="plain stacks columns">
<thead><tr><th>${page.say("intake.header")}</th><th>${page.say("intake.readAs")}</th><th>${page.say("intake.change")}</th></tr></thead>
<tbody>
@for(var header : columns.headers().entrySet())
!{String name = "column-" + header.getKey(); var use = columns.useOf(header.getKey()).orElse(null);}
<tr><th scope="row"><span class="soft">#${header.getKey()}</span> ${header.getValue()}</th>
<td class="${use != null && use.role() == FileReading.ColumnRole.IN_DOUBT ? "warning" : ""}">@if(use != null)${page.say("column." + use.role(), page.words().translate(String.valueOf(use.as())))} @if(use.evidence() != null)<small>${page.words().say(use.evidence())}</small>@endif@endif</td>
<td><select name="${name}" aria-label="${page.say("intake.change")}: #${header.getKey()} ${header.getValue()}"><option value="">${page.say("intake.leave")}</option>
<option value="ignore" selected="${page.given(name).equals("ignore")}">${page.say("intake.ignore")}</option>
@for(var field : TableKind.RESULTS.fields())<option value="${field.toString()}" selected="${page.given(name).equals(field.toString())}">${page.words().translate(field.toString())}</option>@endfor
</select></td></tr>
@endfor
</tbody>
</table>
<details open="${optionsOpen}"><summary>${page.say("intake.more")}</summary>
<div class="fields">
@template.desk.field(page = page, name = "unit")
@template.desk.field(page = page, name = "sample")
@template.desk.field(page = page, name = "sheet")
@template.desk.field(page = page, name = "date", type = "date")
@template.desk.field(page = page, name = "encoding")
@template.desk.choice(page, "decimalMark", List.of("point", "comma"), "fromTheFile")
@template.desk.choice(page, "dateOrder", List.of("dmy", "mdy"), "fromTheFile")
@template.desk.choice(page, "wide", List.of("yes"), "fromTheFile")
</div>
</details>
