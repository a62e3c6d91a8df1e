@import org.limen.app.web.http.DeskPage
@param DeskPage page
@template.desk.field(page = page, name = "name")
@template.desk.field(page = page, name = "commodity")
@template.desk.field(page = page, name = "origin")
@template.desk.field(page = page, name = "exporter")
@template.desk.field(page = page, name = "analyte")
@template.desk.field(page = page, name = "action")
@template.desk.field(page = page, name = "from", hint = "2027-01")
@template.desk.field(page = page, name = "to", hint = "2027-03-31")
