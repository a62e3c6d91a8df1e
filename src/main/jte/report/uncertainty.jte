@import java.util.List
@import org.limen.problem.Problem
@import org.limen.output.report.html.Pages
@import org.limen.domain.uncertainty.Assessment
@param List<Assessment> methods
@param List<Problem> problems
@template.page(title = "Measurement uncertainty", body = @`
<main>
<h1>Measurement uncertainty</h1>
@template.report.estimates(methods, problems, Pages.words("en"))
</main>
`)
