@import org.limen.app.web.http.DeskPage
@import org.limen.app.web.http.Refusal
@param DeskPage page
@param Refusal view
@template.desk.frame(page = page, title = page.say("signIn"), section = "-", content = @`
<h1>${page.say("signIn")}</h1>
@if(page.answersAForm())@template.desk.problems(page, view.problems())@endif
<form method="post" action="/sign-in" class="fields wide"><input type="hidden" name="next" value="${page.afterSigningIn()}">
<label>${page.say("field.token")}<input type="password" name="token" autocomplete="current-password" required></label>
<span><button class="primary">${page.say("signIn")}</button></span></form>
`)
