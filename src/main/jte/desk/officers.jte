@import org.limen.app.export.ExportView
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param ExportView export
!{ExportView.OfficersWork work = export.officers();}
@if(page.may(Right.DECIDE) && !work.toConfirm().isEmpty())
<form class="acts" method="post" action="/consignments/${export.consignment()}/confirmations">
<fieldset><legend>${page.say("confirm")}</legend><p class="soft">${page.say("confirm.how")}</p>
@for(var point : work.toConfirm())<label class="point"><input type="checkbox" name="point" value="${point.key()}"> <span><b>${point.report()}</b>: ${page.words().say(point.text())}</span></label>@endfor
<p><button id="confirm">${page.say("confirm.save")}</button></p>
</fieldset>
</form>
@endif
@for(var stop : work.stops())
<div class="acts stop">
<p class="warning">${page.say("stop", page.words().say(stop.text()))}</p>
@if(stop.changes().isEmpty())
<p class="soft">${page.say("stop.same")}</p>
@else
<table class="plain stacks"><thead><tr><th>${page.say("field.analyte")}</th><th>${page.say("before")}</th><th>${page.say("stop.now")}</th></tr></thead><tbody>
@for(var change : stop.changes())<tr><th scope="row">${change.analyte()}</th><td data-label="${page.say("before")}">${change.before()}@if(change.stopped()) <b class="closed">${page.say("stop.notCleared")}</b>@endif</td><td data-label="${page.say("stop.now")}">@if(change.now().isEmpty())<b class="closed">${page.say("stop.gone")}</b>@else${change.now()}@endif</td></tr>@endfor
</tbody></table>
@endif
</div>
@endfor
@for(var approval : work.approvals())<p class="acts">${page.say("approvedBy", approval.officer(), approval.reason())}</p>@endfor
@if(page.may(Right.DECIDE) && work.awaits(page.caller().name()))
<form class="acts fields wide" method="post" action="/consignments/${export.consignment()}/approvals">
<input type="hidden" name="evidence" value="${export.evidence()}">
<label>${page.say("approve.reason")}<textarea name="reason" rows="2" required></textarea></label><span><button class="primary" id="approve">${page.say("approve")}</button></span>
</form>
@endif
