@import org.limen.output.certificate.*
@param Printable document
@param boolean bySample
!{DocumentWording words = document.letterhead().words();}
@if(document.lines().notFound() > 0)
<div class="annex">
<h2>${words.inline("annex")}</h2>
<p>@template.document.lines(words.say("annex.key"))</p>
@for(var part : document.lines().annex())
@if(bySample)<h3>${words.inline("sample")} ${part.samples()}</h3>@endif
@for(var line : part.lines())<p class="substances"><b>${line.below()}:</b> ${line.substances()}</p>@endfor
@endfor
</div>
@endif
