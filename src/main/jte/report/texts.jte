@import java.util.List
@param List<List<String>> rows
<div class="scrolls" tabindex="0"><table class="plain figures">
<thead><tr>@for(String header : rows.get(0))<th>${header}</th>@endfor</tr></thead>
<tbody>
@for(List<String> row : rows.subList(1, rows.size()))
<tr><th scope="row">${row.get(0)}</th>@for(String cell : row.subList(1, row.size()))<td>${cell}</td>@endfor</tr>
@endfor
</tbody>
</table></div>
