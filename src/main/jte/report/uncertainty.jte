@param java.util.List<org.limen.uncertainty.Assessment> methods
@param java.util.List<org.limen.problem.Problem> problems
@template.page(title = "Measurement uncertainty", body = @`
<main>
<h1>Measurement uncertainty</h1>
@template.report.estimates(methods, problems)
</main>
`)
