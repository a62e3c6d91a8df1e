@import gg.jte.Content
@import java.util.List
@import org.limen.Limen
@import org.limen.output.report.html.Pages
@import org.limen.app.web.access.Right
@import org.limen.app.web.http.DeskPage
@import org.limen.output.wording.Phrasebook
@param DeskPage page
@param String title
@param String section
@param Content content
<!DOCTYPE html>
<html lang="${page.words().language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Limen</title>
<link rel="icon" href="data:,">
$unsafe{Pages.STYLE}
$unsafe{DeskPage.STYLE}
</head>
<body>
<header class="desk"><div><b>Limen</b>
@if(page.caller() != null)
<nav aria-label="${page.say("nav.desk")}">
@for(String path : List.of("", "consignments", "totals", "records", "markets", "policies", "tools"))
@if(page.may(List.of("totals", "records").contains(path) ? Right.OVERSEE : Right.READ))
<a href="/${path}" aria-current="${section.equals(path) ? "page" : "false"}">${page.say("nav." + (path.isEmpty() ? "home" : path))}</a>
@endif
@endfor
</nav>
@if(page.caller().named())<form method="post" action="/sign-out"><span>${page.caller().name()}, ${page.say("role." + page.caller().role())}</span> <button id="sign-out">${page.say("signOut")}</button></form>@endif
@endif
</div></header>
<main>
${content}
</main>
<footer>
@if(!page.answersAForm())
<nav aria-label="${page.say("nav.language")}">@for(String code : Phrasebook.SHIPPED)<a lang="${code}" hreflang="${code}" href="${page.with(DeskPage.LANGUAGE, code)}" aria-current="${String.valueOf(code.equals(page.words().language()))}">${Pages.words(code).say("language")}</a> @endfor</nav>
@endif
<small>${page.say("translation")}</small>
</footer>
<script src="/desk.js"></script>
</body>
</html>
