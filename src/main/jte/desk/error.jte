@param java.util.List<org.limen.problem.Problem> problems
@template.desk.frame(title = "Not done", section = "", content = @`
<h1>This could not be done</h1>
@for(var problem : problems)<p class="alert">${problem.toString()}</p>@endfor
<p>Nothing was recorded. Go back to change it, or <a href="/">start again</a>.
@if(problems.toString().contains(" --"))The option that the message names is under “More options”.@endif</p>
`)
