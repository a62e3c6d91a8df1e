@import java.util.List
@import java.util.Map
@import org.limen.web.DeskFolder
@param List<DeskFolder.Listed> packs
@param Map<String, List<String>> files
@param String key
@template.desk.frame(title = "Decide", section = "decide", content = @`
<h1>Decide laboratory results</h1>
@for(var pack : packs)
@if(pack.problem() != null)<p class="alert">The latest text of <a href="/policies">${pack.name()}</a> fails its check and is not in force.</p>@endif
@endfor
<form class="hint" method="post" action="/decide" enctype="multipart/form-data">
<input type="hidden" name="policy" value="codex-export"><input type="hidden" name="key" value="${key}">
<span>New here? Six invented consignments show every kind of decision.</span><button name="example" value="yes">Try the example</button>
</form>
<form method="post" action="/decide" enctype="multipart/form-data">
<input type="hidden" name="key" value="${key}">
<fieldset>
<legend>1. Results</legend>
<label id="drop">Drop a file here, or choose one: CSV, Excel, OpenDocument, JSON or SSD2, up to 10 MiB<input type="file" id="file" name="file"></label>
<p class="soft">Or type one result:</p>
<div class="fields">
<label>Sample<input name="typed-sample"></label>
<label>Commodity<input name="typed-commodity"></label>
<label>Analyte<input name="typed-analyte"></label>
<label>Result<input name="typed-result" placeholder="0.40 or &lt;0.01"></label>
<label>Unit<input name="typed-unit" value="mg/kg"></label>
<label>Limit<input name="typed-limit"></label>
<label>U, if known<input name="typed-uncertainty" placeholder="0.2 or 50%"></label>
</div>
</fieldset>
<fieldset>
<legend>2. Policy</legend>
<div class="fields">
<label>Policy pack<select id="policy" name="policy">
@for(var pack : packs)<option value="${pack.name()}" selected="${pack.name().equals("codex-export")}">${pack.name()}: ${pack.title()}</option>@endfor
</select></label>
</div>
<div class="fields">
@for(var role : files.entrySet())
@if(!role.getValue().isEmpty())
<label>File of ${role.getKey()}<select name="${role.getKey()}"><option value="">None</option>@for(String name : role.getValue())<option>${name}</option>@endfor</select></label>
@endif
@endfor
</div>
</fieldset>
<details><summary>More options</summary>
<div class="fields">
<label>Date for undated rows<input type="date" name="date"></label>
<label>Statements in<select name="lang"><option value="en">English</option><option value="es">Español</option><option value="zh">中文</option></select></label>
<label>Unit, if the file has none<input name="unit"></label>
<label>Sheet<input name="sheet"></label>
<label>Decimal mark<select name="decimalMark"><option value="">From the file</option><option>point</option><option>comma</option></select></label>
<label>Date order<select name="dateOrder"><option value="">From the file</option><option value="dmy">day first</option><option value="mdy">month first</option></select></label>
</div>
<div class="fields">
<label>Columns, one a line<textarea name="column" rows="1" placeholder="result=Gehalt"></textarea></label>
<label>Columns to ignore, one a line<textarea name="ignore" rows="1"></textarea></label>
<label>Sample, if the file names none<input name="sample"></label>
<label>Corrects record<input name="supersedes" inputmode="numeric"></label>
<label>Reason for the correction<input name="reason"></label>
</div>
</details>
<p><button class="primary" id="decide">Decide and record</button></p>
<details id="markets"><summary>Compare markets instead</summary>
<table class="plain markets"><tbody>
@for(var pack : packs)
<tr><td><label><input type="checkbox" name="market" value="${pack.name()}"> ${pack.name()}</label></td><td class="soft">${pack.title()}</td>
@if(!files.get("limits").isEmpty())
<td><select name="limits-${pack.name()}" aria-label="Limits for ${pack.name()}"><option value="">Limits as above</option>@for(String name : files.get("limits"))<option>${name}</option>@endfor</select></td>
@endif
</tr>
@endfor
</tbody></table>
<p><button formaction="/compare" id="compare">Compare</button></p>
</details>
</form>
`)
