@import java.util.Map
@import org.limen.decision.Decisions
@import org.limen.output.report.Descriptions
@import org.limen.output.wording.Phrasebook
@param Decisions decisions
@param Map<String, String> provenance
@param Phrasebook words = org.limen.output.report.html.Pages.words("en")
!{var policy = decisions.policy();}
<dl>
<dt>${words.say("rule")}</dt><dd>${words.translate(policy.title())}</dd>
<dt>${words.say("policy")}</dt><dd>${policy.name()} ${policy.version()} <code>${policy.digest()}</code></dd>
@if(policy.market() != null)<dt>${words.say("market")}</dt><dd>${policy.market().title()}@for(var table : policy.market().tables())<br>${table.toString()}@endfor</dd>@endif
@if(policy.border() != null)<dt>${words.say("borderRule")}</dt><dd>${policy.border().name()}: ${words.translate(policy.border().title())}</dd>@endif
<dt>${words.say("asOf")}</dt><dd>${words.say("asOf.text", decisions.summary().date())}</dd>
@if(!decisions.notRead().isEmpty())<dt>${words.say("notRead")}</dt><dd>${Descriptions.notRead(decisions.notRead())}</dd>@endif
@for(var line : provenance.entrySet())
<dt>${words.translate(line.getKey())}</dt><dd>@if(line.getKey().endsWith("hash"))<code>${line.getValue()}</code>@else${line.getValue()}@endif</dd>
@endfor
</dl>
