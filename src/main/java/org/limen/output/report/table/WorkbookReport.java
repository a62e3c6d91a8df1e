package org.limen.output.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.PolicyStamp;
import org.limen.decision.Summary;
import org.limen.engine.run.Report;
import org.limen.facts.Outcome;
import org.limen.output.report.Descriptions;
import org.limen.output.report.ReportHeading;

/** A workbook with a summary and the results. Text goes into text cells, so none of it can become a formula. */
public final class WorkbookReport implements Report {

    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
    private static final int CHARACTER_WIDTH = 256;
    private static final int MOST_SHOWN_PLACES = 6;
    private static final Set<String> WIDE =
            Set.of("statement", "warnings", "problem", "rules", "doubts", "explanation");

    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Sheet summarySheet = workbook.createSheet("Summary");
    private final CellStyle headerStyle = marked(IndexedColors.GREY_25_PERCENT);
    private final Map<String, CellStyle> verdictStyles = Map.of(
            Outcome.NON_COMPLIANT.toString(),
            marked(IndexedColors.ROSE),
            Outcome.INCONCLUSIVE.toString(),
            marked(IndexedColors.LIGHT_YELLOW),
            Outcome.COMPLIANT.toString(),
            marked(IndexedColors.LIGHT_GREEN),
            Descriptions.NOT_DECIDED,
            marked(IndexedColors.LIGHT_ORANGE));
    private final Map<Integer, CellStyle> numberStyles = new HashMap<>();
    private final ReportHeading heading;
    private final DecisionGrid grid;
    private final OutputStream out;
    private Sheet results;

    /** Starts a report on a stream. */
    public WorkbookReport(ReportHeading heading, OutputStream out) {
        this.heading = heading;
        this.grid = new DecisionGrid(heading);
        this.out = out;
        this.results = resultsSheet();
    }

    @Override
    public Step prepare(List<Consignment> consignments) {
        int verdict = grid.headers().indexOf(DecisionGrid.VERDICT);
        return () -> grid.rows(consignments, cells -> {
            results = results.getLastRowNum() < EXCEL.getLastRowIndex() ? results : resultsSheet();
            append(results, Arrays.asList(cells))
                    .getCell(verdict)
                    .setCellStyle(verdictStyles.get(String.valueOf(cells[verdict])));
        });
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) throws IOException {
        PolicyStamp policy = heading.policy();
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("Results from", heading.file());
        run.put("Policy", policy.name() + " " + policy.version());
        run.put("Decision rule", policy.title());
        run.put("Digest", policy.digest());
        Optional.ofNullable(policy.market()).ifPresent(market -> run.put("Market", market.toString()));
        run.put("Date for rows without one", summary.date());
        run.put("Samples", summary.samples());
        run.put("Samples cleared", summary.samplesCleared());
        run.put("Lots", summary.lots());
        run.put("Lots cleared", summary.lotsCleared());
        run.put("Problems", summary.problems());
        run.put("Columns not read", Descriptions.notRead(reading == null ? List.of() : reading.notRead()));
        section("Decisions", run);
        section("Samples by action", summary.actions());
        section("Results by verdict", summary.verdicts());
        section("Results by situation", summary.situations());
        summarySheet.setColumnWidth(0, 28 * CHARACTER_WIDTH);
        summarySheet.setColumnWidth(1, 76 * CHARACTER_WIDTH);
        workbook.write(out);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private void section(String title, Map<String, ?> lines) {
        append(summarySheet, List.of(title, "")).forEach(cell -> cell.setCellStyle(headerStyle));
        lines.forEach((name, value) -> append(summarySheet, List.of(name, value)));
        append(summarySheet, List.of());
    }

    /** Starts a sheet of results; a run with more rows than a sheet holds goes on to the next. */
    private Sheet resultsSheet() {
        int number = workbook.getNumberOfSheets();
        Sheet sheet = workbook.createSheet(number == 1 ? "Results" : "Results " + number);
        List<String> headers = grid.headers();
        append(sheet, headers).forEach(cell -> cell.setCellStyle(headerStyle));
        for (int i = 0; i < headers.size(); i++) {
            sheet.setColumnWidth(
                    i,
                    (WIDE.contains(headers.get(i))
                                    ? 60
                                    : Math.min(40, Math.max(15, headers.get(i).length() + 4)))
                            * CHARACTER_WIDTH);
        }
        sheet.createFreezePane(1, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, 0, 0, headers.size() - 1));
        return sheet;
    }

    private Row append(Sheet sheet, List<? extends @Nullable Object> cells) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < cells.size(); i++) {
            Object value = cells.get(i);
            if (value instanceof Number number) {
                Cell cell = row.createCell(i);
                cell.setCellValue(number.doubleValue());
                if (number instanceof BigDecimal decimal
                        && decimal.scale() > 0
                        && decimal.scale() <= MOST_SHOWN_PLACES) {
                    cell.setCellStyle(numberStyles.computeIfAbsent(decimal.scale(), this::showing));
                }
            } else if (value != null) {
                String text = value.toString();
                row.createCell(i).setCellValue(text.substring(0, Math.min(text.length(), EXCEL.getMaxTextLength())));
            }
        }
        return row;
    }

    /** Returns a style that shows so many decimals, so that a limit of 1.0 keeps its zero. */
    private CellStyle showing(int places) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat("0." + "0".repeat(places)));
        return style;
    }

    private CellStyle marked(IndexedColors colour) {
        Font bold = workbook.createFont();
        bold.setBold(true);
        CellStyle style = workbook.createCellStyle();
        style.setFont(bold);
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
