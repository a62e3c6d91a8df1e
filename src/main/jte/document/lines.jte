@import java.util.List
@param List<String> lines
@for(int i = 0; i < lines.size(); i++)<span class="${i == 0 ? "line" : "line second"}">${lines.get(i)}</span>@endfor