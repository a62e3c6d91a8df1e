@param String title
@param String section
@param gg.jte.Content content
@template.page(title = title + " · Limen", body = @`
<nav class="desk" aria-label="Desk"><div><b>Limen</b>
<a href="/" aria-current="${section.equals("decide") ? "page" : "false"}">Decide</a>
<a href="/records" aria-current="${section.equals("register") ? "page" : "false"}">Register</a>
<a href="/policies" aria-current="${section.equals("policies") ? "page" : "false"}">Policies</a>
</div></nav>
<main>
${content}
</main>
<script src="/desk.js"></script>
`)
