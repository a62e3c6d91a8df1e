@import org.limen.decision.ResultDecision
@import org.limen.output.report.html.ResultPlot
@import org.limen.output.report.Descriptions
@param ResultDecision result
!{ResultPlot plot = ResultPlot.of(result);}
@if(plot != null)
<svg class="strip" viewBox="0 0 ${ResultPlot.WIDTH} 26" role="img" aria-label="${Descriptions.figure(result)} against ${Descriptions.limit(result)}">
@if(plot.maximum() != null)<path class="beyond" d="M${plot.maximum()} 0H${ResultPlot.WIDTH}V26H${plot.maximum()}z"/><path class="edge" d="M${plot.maximum()} 0v26"/>@endif
@if(plot.minimum() != null)<path class="beyond" d="M0 0H${plot.minimum()}V26H0z"/><path class="edge" d="M${plot.minimum()} 0v26"/>@endif
<path class="axis" d="M0 25.5H${ResultPlot.WIDTH}"/>
<path class="span${plot.value() == null ? " bound" : ""}" d="M${plot.from()} 8v10m0-5H${plot.to()}m0-5v10"/>
@if(plot.value() != null)<circle cx="${plot.value()}" cy="13" r="3.5"/>@endif
</svg>
@endif
