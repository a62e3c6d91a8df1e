@import org.limen.register.consignment.ConsignmentState
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param ConsignmentState state
<span class="state ${state.toString()}">${page.say("state." + state)}</span>
