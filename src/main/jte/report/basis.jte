@import java.util.Map
@import org.limen.decision.PolicyStamp
@param PolicyStamp policy
@param String dates
@param Map<String, String> provenance
@param java.util.List<String> notRead
<dl>
<dt>Decision rule</dt><dd>${policy.title()}</dd>
<dt>Policy pack</dt><dd>${policy.name()}, version ${policy.version()}</dd>
<dt>Pack digest</dt><dd><code>${policy.digest()}</code></dd>
@if(policy.market() != null)<dt>Market</dt><dd>${policy.market().title()}@for(var table : policy.market().tables())<br>${table.toString()}@endfor</dd>@endif
<dt>Rules as of</dt><dd>${dates}</dd>
@if(!notRead.isEmpty())<dt>Columns not read</dt><dd>${org.limen.report.Wording.notRead(notRead)}</dd>@endif
@for(var line : provenance.entrySet())
<dt>${line.getKey()}</dt><dd>@if(line.getKey().endsWith("hash"))<code>${line.getValue()}</code>@else${line.getValue()}@endif</dd>
@endfor
</dl>
<p><small>U is the expanded uncertainty at the coverage factor k shown. In each drawing the dot is x, the bar is its interval,
the upright line is the limit, and the shaded side lies beyond it. A dashed bar is a result outside the reporting range.
Situations i to iv are those of Codex CXG 59-2006, 5.1. The decisions relate only to the samples and analytes listed.</small></p>
