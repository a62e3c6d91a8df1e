@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param String name
@param String hint = ""
@param String type = "text"
@param boolean required = false
<label>${page.say("field." + name.replaceFirst("^(typed|detail)-", ""))}<input type="${type}" name="${name}" value="${page.given(name)}" placeholder="${hint}" required="${required}"></label>
