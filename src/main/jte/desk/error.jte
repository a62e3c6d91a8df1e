@param java.util.List<org.limen.problem.Problem> problems
@template.desk.frame(title = "Not done", section = "", content = @`
<h1>This could not be done</h1>
@for(var problem : problems)<p class="alert">${problem.toString()}</p>@endfor
<p>Nothing was recorded. Go back to change it, or <a href="/">start again</a>. An option that a message names, such as
<code>--column</code>, is under “More options”.</p>
`)
