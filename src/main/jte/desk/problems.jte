@import java.util.List
@import org.limen.problem.Problem
@import org.limen.app.web.http.DeskPage
@param DeskPage page
@param List<Problem> problems
@param String style = "alert"
@for(Problem problem : problems)<p class="${style}" lang="en">${page.words().say(problem.withPlace())}</p>@endfor
