@import java.util.List
@import org.limen.register.Listing
@param Listing.Query query
@param List<Listing> listings
@template.desk.frame(title = "Register", section = "register", content = @`
<h1>Register</h1>
<form class="fields" action="/records" role="search">
<label>Sample<input name="sample" value="${query.sample()}"></label>
<label>Lot<input name="lot" value="${query.lot()}"></label>
<label>Day, month or year<input name="date" value="${query.date()}" placeholder="YYYY-MM-DD"></label>
<label>Action<input name="action" value="${query.action()}"></label>
<span><button>Search</button></span>
</form>
@if(listings.isEmpty())
<p class="soft">Nothing in the register matches.</p>
@else
<table class="plain">
<thead><tr><th>Record</th><th>Sample</th><th>Lot</th><th>Date</th><th>Action</th><th>Policy</th><th>Recorded</th></tr></thead>
<tbody>
@for(Listing line : listings)
<tr><td><a href="/records/${line.record()}">${line.kind()} ${line.record()}</a>
@if(line.supersededBy() != null)<small class="closed">superseded by ${line.supersededBy()}</small>@endif</td>
<td>${line.item().sample()}</td><td>${line.item().lot()}</td><td>${line.item().date()}</td>
<td><span class="badge ${line.item().cleared() ? "open" : "closed"}">${line.item().action()}</span></td>
<td><small>${line.policy()}</small></td><td><small>${org.limen.report.Wording.moment(line.recordedAt())} by ${line.recordedBy()}</small></td></tr>
@endfor
</tbody>
</table>
@if(listings.size() == query.most())<p class="soft">These are the latest ${query.most()}; narrow the search to see older ones.</p>@endif
@endif
`)
