@import org.limen.output.report.html.Pages
@import org.limen.app.web.http.DeskPage
@import org.limen.output.wording.Phrasebook
@param DeskPage page
<label>${page.say("field.lang")}<select name="lang">@for(String code : Phrasebook.SHIPPED)<option value="${code}" selected="${code.equals(page.words().language())}">${Pages.words(code).say("language")}</option>@endfor</select></label>
<label>${page.say("field.secondLanguage")}<select name="lang"><option value="">${page.say("none")}</option>@for(String code : Phrasebook.SHIPPED)<option value="${code}">${Pages.words(code).say("language")}</option>@endfor</select></label>
