@import org.limen.output.report.html.LineChart
@param LineChart chart
<figure class="lines">
<figcaption>${chart.title()}</figcaption>
<svg viewBox="0 0 ${LineChart.WIDTH} ${LineChart.HEIGHT}" role="img" aria-label="${chart.title()}">
@for(var tick : chart.yTicks())<path class="grid" d="M${LineChart.LEFT} ${tick.at()}H${LineChart.RIGHT}"/><text x="${LineChart.LEFT - 7}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>@endfor
@for(var tick : chart.xTicks())<path class="frame" d="M${tick.at()} ${LineChart.BOTTOM}v5"/><text x="${tick.at()}" y="${LineChart.BOTTOM + 19}" text-anchor="middle">${tick.label()}</text>@endfor
<path class="frame" d="M${LineChart.LEFT} ${LineChart.TOP}V${LineChart.BOTTOM}H${LineChart.RIGHT}"/>
<text x="${(LineChart.LEFT + LineChart.RIGHT) / 2}" y="${LineChart.HEIGHT - 8}" text-anchor="middle">${chart.xTitle()}</text>
<text transform="translate(12 ${(LineChart.TOP + LineChart.BOTTOM) / 2}) rotate(-90)" text-anchor="middle">${chart.yTitle()}</text>
@for(var guide : chart.guides())<path class="guide ${guide.style()}" d="M${guide.x1()} ${guide.y1()}L${guide.x2()} ${guide.y2()}"/><text x="${guide.x2() + 5}" y="${guide.y2() + 4}">${guide.label()}</text>@endfor
@for(int i = 0; i < chart.lines().size(); i++)<polyline class="series series-${i % 6}" points="${chart.lines().get(i).points()}"/>@endfor
@for(var dot : chart.dots())<circle class="${dot.style()}" cx="${dot.x()}" cy="${dot.y()}" r="${dot.style().isEmpty() ? 3 : 5}"><title>${dot.label()}</title></circle>@endfor
</svg>
@if(chart.dots().isEmpty())
<ul class="legend">@for(int i = 0; i < chart.lines().size(); i++)<li><svg viewBox="0 0 36 8" aria-hidden="true"><path class="series series-${i % 6}" d="M0 4H36"/></svg>${chart.lines().get(i).label()}</li>@endfor</ul>
@endif
</figure>
