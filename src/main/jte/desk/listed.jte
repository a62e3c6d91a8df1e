@import java.util.List
@import org.limen.register.consignment.Submission
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param List<Submission> consignments
<table class="plain stacks"><thead><tr><th>${page.say("listed.name")}</th><th>${page.say("state")}</th><th>${page.say("field.action")}</th><th>${page.say("field.exporter")}</th><th>${page.say("policy")}</th><th>${page.say("field.date")}</th></tr></thead><tbody>
@for(Submission one : consignments)
<tr><th scope="row"><a href="/consignments/${one.consignment()}">${one.goods().name()}</a><small>${one.goods().commodity()}@if(!one.isDeclared()) · ${page.say("undeclared")}@endif</small></th>
<td>@template.desk.state(page, one.state())</td><td>@if(!one.ruling().action().isEmpty())@template.desk.action(page, one.ruling().action(), one.cleared())@endif</td>
<td data-label="${page.say("field.exporter")}">${one.goods().exporter()}</td><td data-label="${page.say("policy")}">${one.ruling().market().isEmpty() ? one.ruling().pack() : one.ruling().market()}</td><td data-label="${page.say("field.date")}"><time>${one.date()}</time></td></tr>
@endfor
</tbody></table>
