@import org.limen.register.consignment.Submission
@import org.limen.output.report.Descriptions
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.StoryView
@param DeskPage page
@param StoryView story
@param StoryView.SubmissionView one
!{Submission submission = one.submission(); Submission.Receipt receipt = submission.receipt();}
<section class="card">
<header>@template.desk.action(page, submission.ruling().action(), submission.cleared())
<h2>${page.say(receipt.purpose().isEmpty() ? "results" : "purpose." + receipt.purpose())} · ${submission.goods().name()} · ${submission.ruling().market().isEmpty() ? submission.ruling().pack() : submission.ruling().market()}</h2>
@template.desk.state(page, submission.state())</header>
<p class="soft">@if(page.caller().maySee(receipt.recordedBy()))<a href="/records/${submission.run()}">${page.say("record", submission.run())}</a>, @endif${receipt.recordedBy()}, ${Descriptions.moment(receipt.recordedAt())}
@if(!one.readWith().isEmpty())<small>${page.say("readWith", String.join(", ", one.readWith()))}</small>@endif</p>
@if(one.blockedBy() != null)<p class="alert">${page.say("blockedBy", one.blockedBy())}</p>@endif
@if(one.proposer() != null && submission.state().isCurrent())<p class="warning">${page.say("waitsFor", one.proposer())}</p>@endif
@if(one.barredBy() != null && one.cleared())<p class="alert">${page.say("barredBy", one.barredBy())}</p>@endif
@for(String number : one.contradicts())<p class="alert">${page.say("contradicts", number)}</p>@endfor
@if(one.results() != null)@template.report.samples(one.results().lot(), one.results().samples(), true, page.words())@endif
@for(var document : one.documents())@template.desk.document(page, document)@endfor
<div class="acts">
@if(page.may(Right.DECIDE))@template.desk.settle(page, story, one)@endif
@if(page.may(Right.SUBMIT) && submission.state().isCurrent())<p><a class="follow-up" href="/?follows=${submission.run()}&amp;subject=${DeskPage.encode(submission.subject())}">${page.say("followUp")}</a></p>@endif
</div>
</section>
