@import org.limen.output.certificate.*
@import org.limen.register.consignment.Issuance
@param Letterhead letterhead
@param String role
@param String seal
@param String scope
!{DocumentWording words = letterhead.words(); Issuance issuance = letterhead.issuance();}
<table class="signature" role="presentation"><tr>
<td class="signed"><small>${words.inline(role)}</small><b>${issuance.authorisedBy()}&nbsp;</b></td>
<td class="notes">@template.document.lines(words.say(seal))
@if(!issuance.address().isEmpty())<span class="line">${words.inline("verify")} <a href="${issuance.address()}">${issuance.address()}</a></span>@endif
@template.document.lines(words.say(scope))@template.document.lines(words.say("translation"))</td>
</tr></table>
