@import org.limen.app.documents.DocumentStatus
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.StoryView
@param DeskPage page
@param StoryView.DocumentView document
<div class="document"><p><a href="/records/${document.record()}"><b>${page.say("step." + document.kind())} ${document.number()}</b></a>
<span class="state ${document.status().toString()}">${page.say("validity." + document.status())}</span>
@for(String file : document.files())@if(file.endsWith(".pdf"))<a class="pdf" href="/records/${document.record()}/pdf?lang=${DeskPage.encode(file.replace(".pdf", ""))}">PDF (${file.replace(".pdf", "")})</a> @endif@endfor
@if(document.address() != null)<a class="public" href="${document.address()}">${page.say("publicPage")}</a>@endif</p>
@if(page.may(Right.DECIDE) && document.status() == DocumentStatus.Validity.IN_FORCE)
<details class="withdraw"><summary>${page.say("withdraw")}</summary><form class="fields wide" method="post" action="/records/${document.record()}/withdrawal">
<label>${page.say("field.reason")}<input name="reason" required></label><span><button>${page.say("withdraw")}</button></span></form></details>
@endif
</div>
