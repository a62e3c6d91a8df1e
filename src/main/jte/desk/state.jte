@import org.limen.consignment.ConsignmentState
@import org.limen.web.http.DeskPage
@param DeskPage page
@param ConsignmentState state
<span class="state ${state.toString()}">${page.say("state." + state)}</span>
