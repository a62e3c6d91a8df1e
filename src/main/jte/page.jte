@import gg.jte.Content
@import org.limen.output.report.html.Pages
@param String title
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
$unsafe{Pages.STYLE}
</head>
<body>
${body}
</body>
</html>
