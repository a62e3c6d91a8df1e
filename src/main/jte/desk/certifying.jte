@import org.limen.register.consignment.ConsignmentState
@import org.limen.app.export.ExportView
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.routes.ExportRoutes
@param DeskPage page
@param ExportRoutes.ExportPage view
!{ExportView export = view.export(); ExportView.CertificateView latest = export.certificate();}
@for(var document : view.story().submissions().get(0).documents())@template.desk.document(page, document)@endfor
@if(latest != null && latest.stands())
<p class="acts">${page.say("certificate.expires", latest.number(), latest.expires())}</p>
@if(latest.outdated())<p class="alert">${page.say("certificate.outdated", latest.number())}@for(String field : latest.amended())<br>${page.say("certificate.amended", page.say("declared." + field))}@endfor</p>@endif
@if(!latest.touched().isEmpty())<p class="alert" id="touched">${page.say("certificate.touched", latest.number(), String.join(", ", latest.touched()))}</p>@endif
@endif
@if(page.may(Right.DECIDE))
<div class="acts">
@if(export.checklist().met() && !view.hasAnAuthority())
<p class="alert">${page.say("certify.noAuthority")}</p>
@elseif(export.checklist().met())
<details open="${export.state() != ConsignmentState.CERTIFIED}"><summary>${page.say(latest == null ? "certify" : "issue.again")}</summary>
<form class="fields" method="post" action="/consignments/${export.consignment()}/certificates">
<input type="hidden" name="evidence" value="${export.evidence()}">
@template.desk.languages(page)
@if(latest != null)<label>${page.say("field.replace")}<input name="reason"></label>@endif
<span><button class="primary" id="certify">${page.say("certify.save")}</button></span>
</form>
</details>
@endif
<details id="refuse"><summary>${page.say("refuse")}</summary><form class="fields wide" method="post" action="/consignments/${export.consignment()}/refusals">
<label>${page.say("field.reason")}<input name="reason" required></label><span><button>${page.say("refuse")}</button></span></form></details>
</div>
@endif
