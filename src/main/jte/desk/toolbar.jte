@import org.limen.app.records.RecordView
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param RecordView view
<nav class="toolbar" lang="${page.words().language()}" aria-label="${page.say("nav.desk")}">
<style>.toolbar { display: flex; flex-wrap: wrap; gap: .6rem 1.4rem; align-items: center; justify-content: center; padding: .7rem; background: #e9f0f8; } .toolbar a { text-decoration: underline; } @media print { .toolbar { display: none; } }</style>
<a id="back" href="/consignments/${view.links().consignment()}">← ${page.say("backToConsignment")}</a>
@if(view.hasAPdf())<a id="pdf" href="/records/${view.record()}/pdf?lang=${DeskPage.encode(page.given("lang"))}">${page.say("downloadPdf")}</a>@endif
<button id="print">${page.say("print")}</button>
<script src="/desk.js" defer></script>
</nav>
