@import org.limen.register.consignment.StepKind
@import org.limen.register.consignment.StoryStep
@import org.limen.register.consignment.Submission
@import org.limen.output.report.Descriptions
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.StoryView
@param DeskPage page
@param StoryView view
<h2>${page.say("story")}</h2>
<ol class="story">
@for(Object entry : view.timeline())
@if(entry instanceof StoryStep step)
<li><b>${page.say("step." + step.kind())}</b>
@if(step.kind() == StepKind.ATTACHMENT || step.kind() == StepKind.REPORT)<a href="/records/${step.record()}/file?name=${DeskPage.encode(step.title())}">${step.title()}</a>@else${step.title()}@endif
<span class="said">${step.text()}</span><small>${step.recordedBy()}, ${Descriptions.moment(step.recordedAt())}, ${page.say("record", step.record())}</small></li>
@elseif(entry instanceof Submission sent)
<li><b>${page.say(sent.receipt().purpose().isEmpty() ? "results" : "purpose." + sent.receipt().purpose())}</b> ${page.words().translate(sent.ruling().action())}
<small>${sent.receipt().recordedBy()}, ${Descriptions.moment(sent.receipt().recordedAt())}, ${page.say("record", sent.run())}</small></li>
@endif
@endfor
</ol>
@if(page.may(Right.SUBMIT))
<form class="fields wide" method="post" action="/consignments/${view.consignment()}/comments">
<label>${page.say("step.comment")}<textarea name="text" rows="1" required></textarea></label><span><button id="comment">${page.say("comment")}</button></span></form>
<form class="fields wide" method="post" action="/consignments/${view.consignment()}/attachments" enctype="multipart/form-data">
<label>${page.say("step.attachment")}<input type="file" name="file" required></label><span><button id="attach">${page.say("attach")}</button></span></form>
@endif
