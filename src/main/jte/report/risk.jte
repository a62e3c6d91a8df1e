@import org.limen.output.report.html.Pages
@import org.limen.domain.risk.RiskStudy
@param RiskStudy study
@template.page(title = "The risk of a decision rule", body = @`<main><h1>The risk of a decision rule</h1>@template.report.riskStudy(study, Pages.words("en"))</main>`)
