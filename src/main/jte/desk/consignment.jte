@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.StoryView
@param DeskPage page
@param StoryView view
@template.desk.frame(page = page, title = view.name(), section = "consignments", content = @`
<h1>${page.say("consignment", view.name())}</h1>
@if(!view.details().isEmpty())<dl class="details">@for(var detail : view.details().entrySet())<div><dt>${page.say("field." + detail.getKey())}</dt><dd>${detail.getValue()}</dd></div>@endfor</dl>@endif
@for(var one : view.submissions())@template.desk.submission(page, view, one)@endfor
@template.desk.story(page, view)
`)
