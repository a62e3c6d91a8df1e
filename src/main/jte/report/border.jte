@import org.limen.decision.BorderAnswer
@import org.limen.output.wording.Phrasebook
@param BorderAnswer border
@param Phrasebook words
@if(border != null)<small class="border">${words.say("bothAnswers", words.translate(border.action()))}</small>@endif
