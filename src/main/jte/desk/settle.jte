@import org.limen.register.consignment.ConsignmentState
@import org.limen.register.consignment.Submission
@import org.limen.domain.text.Names
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.StoryView
@param DeskPage page
@param StoryView story
@param StoryView.SubmissionView one
!{Submission submission = one.submission(); boolean waits = one.proposer() != null; boolean hasDocument = !one.documents().isEmpty();}
@if(submission.state().isCurrent())
<details open="${waits || submission.state() == ConsignmentState.TO_REVIEW}"><summary>${page.say("settle")}</summary>
<form class="fields wide" method="post" action="/consignments/${story.consignment()}/decisions">
<input type="hidden" name="run" value="${submission.run()}"><input type="hidden" name="seen" value="${story.version()}">
<label>${page.say("field.reason")}<textarea name="reason" rows="2" required></textarea></label>
<span class="buttons">
@if(one.awaits(page.caller().name()))<button class="primary" name="decision" value="approval">${page.say("settle.approval")}</button>@endif
@if(!waits && !one.cleared())<button name="decision" value="proposal">${page.say("settle.proposal")}</button>@endif
<button name="decision" value="refusal">${page.say("settle.refusal")}</button>
</span>
</form>
</details>
@if(!waits && (one.barredBy() == null || !one.cleared()))
<details open="${submission.state() == ConsignmentState.TO_ISSUE}"><summary>${page.say(hasDocument ? "issue.again" : "issue")}</summary>
<form class="fields" method="post" action="/records/${submission.run()}/documents">
@template.desk.languages(page)
@if(hasDocument)<label>${page.say("field.replace")}<input name="reason"></label>@endif
<span><button class="primary" name="subject" value="${submission.subject()}">${page.say(one.cleared() ? "issue.certificate" : "issue.notice")}</button></span>
</form>
</details>
@endif
@endif
