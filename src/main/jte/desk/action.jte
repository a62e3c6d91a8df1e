@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param String action
@param boolean cleared
<span class="badge ${cleared ? "open" : "closed"}">${page.words().translate(action)}</span>
