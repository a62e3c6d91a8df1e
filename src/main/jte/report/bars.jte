@import org.limen.output.report.html.ChartBar
@import java.util.List
@import org.limen.output.report.*
@import org.limen.output.wording.Phrasebook
@param String title
@param List<ChartBar> bars
@param Phrasebook words
@if(!bars.isEmpty())
<table class="chart">
<thead><tr><th>${title}</th><td class="number"></td><td></td></tr></thead>
<tbody>
@for(ChartBar bar : bars)
<tr><td>${bar.label()}</td><td class="number">${Descriptions.percent(bar.figure())}</td>
<td>@if(bar.figure() != null)<div class="bar" style="width: ${bar.width(bars)}%"></div>@else<span class="soft">${words.say("estimate.tooFew")}</span>@endif</td></tr>
@endfor
</tbody>
</table>
@endif
