@import java.util.Collection
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param String name
@param Collection<String> values
@param String none
<label>${page.say("field." + name)}<select name="${name}"><option value="">${page.say(none)}</option>@for(String value : values)<option selected="${value.equals(page.given(name))}">${value}</option>@endfor</select></label>
