package org.limen.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** Tells a file's format from its bytes, whatever its name. */
public final class TableFormats {

    /** The comma comes last, so that a single column of decimal commas is not split. */
    private static final String DELIMITERS = "\t;|,";

    private static final int SNIFFED_CHARACTERS = 4096;
    private static final Pattern JSON = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\\]])");

    private static final Pattern WEB_PAGE = Pattern.compile("(?is)\\s*(?:(?:<\\?xml[^>]*>|<!--.*?-->)\\s*){0,9}<"
            + "(?:!doctype\\s+html|html|head|body|meta|style|div|h[1-6]|table)\\b");

    private TableFormats() {}

    /** The kinds of file. */
    public enum FileForm {
        COMMA_SEPARATED,
        OTHER_DELIMITED,
        WORKBOOK,
        WEB_PAGE,
        JSON,
        XML,
        /** Rows that a shape has made from those of a file. */
        RESHAPED;

        /** Tells whether people lay this form out by hand, with headings and notes among the rows. */
        public boolean isLaidOut() {
            return this != JSON && this != XML && this != RESHAPED;
        }
    }

    /**
     * One way to read a file.
     *
     * @param sheet the sheet's name in a workbook, else empty
     * @param guessedEncoding the encoding, where it is a guess that the user should hear of; else empty
     * @param hidden whether its sender does not see the sheet
     */
    public record Candidate(FileForm format, String sheet, String guessedEncoding, boolean hidden, Table table) {
        /** Takes a file that has no sheets. */
        public Candidate(FileForm format, String guessedEncoding, Table table) {
            this(format, "", guessedEncoding, false, table);
        }

        static Candidate ofASheet(String name, boolean hidden, Table table) {
            return new Candidate(FileForm.WORKBOOK, name, "", hidden, table);
        }
    }

    /**
     * Returns the ways to read a file: one for each sheet or delimiter. The caller picks by the headers.
     *
     * @param record the element that is a row if the file is XML; empty for those of EFSA's files
     */
    public static List<Candidate> open(Source source, @Nullable Charset encoding, String record) {
        String magic = HexFormat.of().formatHex(source.head(16));
        UnreadForms.refuseByFirstBytes(source, magic);
        if (magic.startsWith("504b0304")) {
            return WorkbookArchive.open(source, archive -> sheets(source, archive));
        }
        if (magic.startsWith("d0cf11e0")) {
            return XlsWorkbook.sheets(source);
        }
        Charset charset = encoding != null ? encoding : Encodings.detect(source);
        String start = new String(source.head(SNIFFED_CHARACTERS), charset).replace("\uFEFF", "");
        if (start.indexOf('\0') >= 0) {
            throw new ProblemException(source.name(), 0, message("formats.notATable"));
        }
        String guess = encoding != null || charset.name().startsWith("UTF") ? "" : charset.name();
        if (JSON.matcher(start).lookingAt()) {
            return List.of(new Candidate(FileForm.JSON, guess, new JsonRecords(source, charset)));
        }
        if (WEB_PAGE.matcher(start).lookingAt()) {
            return List.of(new Candidate(FileForm.WEB_PAGE, guess, new WebPageTable(source, charset)));
        }
        UnreadForms.refuseByText(source, start);
        if (start.stripLeading().startsWith("<")) {
            return List.of(new Candidate(FileForm.XML, "", new XmlRecords(source, charset, record)));
        }
        return DELIMITERS
                .chars()
                .mapToObj(delimiter -> new Candidate(
                        delimiter == ',' ? FileForm.COMMA_SEPARATED : FileForm.OTHER_DELIMITED,
                        guess,
                        new DelimitedTable(source, charset, (char) delimiter)))
                .toList();
    }

    private static List<Candidate> sheets(Source source, WorkbookArchive archive)
            throws IOException, XMLStreamException {
        if (archive.has(XlsxWorkbook.CONTENTS)) {
            return new XlsxWorkbook(source).sheets(archive);
        }
        String type = archive.head("mimetype");
        if (archive.has(OdsSheet.CONTENTS) && (type.isEmpty() || type.contains("spreadsheet"))) {
            return OdsSheet.sheets(source, archive);
        }
        if (archive.isACatalogue()) {
            Source catalogue = WorkbookArchive.firstEntry(source);
            return List.of(new Candidate(FileForm.XML, "", new XmlRecords(catalogue, UTF_8, "").inMemory()));
        }
        throw UnreadForms.archive(source, archive);
    }

    static ProblemException tooWide(Source source, int line) {
        return new ProblemException(source.name(), line, message("formats.tooManyColumns", Table.MOST_COLUMNS));
    }
}
