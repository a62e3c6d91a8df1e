@import java.util.List
@import org.limen.output.certificate.*
@param DocumentWording words
@param List<Certificate.LabelledText> basis
<h2>${words.inline("grounds")}</h2>
<table class="basis">
@for(var line : basis)<tr><th>${String.join(" / ", line.label())}</th><td>@for(String text : line.text())<span class="line">${text}</span>@endfor</td></tr>@endfor
</table>
