package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.util.Map;
import java.util.function.Predicate;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** Calls the forms that Limen does not read by their names. */
final class UnreadForms {
    private static final Map<String, String> BY_FIRST_BYTES = Map.of(
            "25504446",
            "a PDF document",
            "7b5c7274",
            "a rich-text document",
            "89504e47",
            "a picture",
            "ffd8ff",
            "a picture",
            "1f8b",
            "a gzip archive",
            "377abcaf",
            "a 7-Zip archive",
            "52617221",
            "a RAR archive",
            "53514c69746520666f726d6174",
            "an SQLite database",
            "000100005374616e64617264",
            "an Access database");
    private static final Map<String, String> BY_ENTRY = Map.of(
            "word/document.xml",
            "a Word document",
            "ppt/presentation.xml",
            "a PowerPoint presentation",
            "xl/workbook.bin",
            "a binary Excel workbook (.xlsb)",
            "Index/Document.iwa",
            "a Numbers or Pages document",
            "content.xml",
            "an OpenDocument text or presentation");
    private static final Map<String, String> BY_TEXT = Map.of(
            "urn:schemas-microsoft-com:office:spreadsheet\"",
            "an XML spreadsheet of Excel 2003",
            "<office:document ",
            "a flat OpenDocument file",
            "Content-Type: multipart/related",
            "a web archive (.mht)");

    private UnreadForms() {}

    static void refuseByFirstBytes(Source source, String hex) {
        refuseAny(source, BY_FIRST_BYTES, hex::startsWith);
    }

    static void refuseByText(Source source, String start) {
        refuseAny(source, BY_TEXT, start::contains);
    }

    static ProblemException archive(Source source, WorkbookArchive archive) {
        refuseAny(source, BY_ENTRY, archive::has);
        return new ProblemException(source.name(), 0, message("formats.zipArchive"));
    }

    static ProblemException refusal(Source source, String form) {
        return new ProblemException(source.name(), 0, message("formats.formNotRead", form));
    }

    private static void refuseAny(Source source, Map<String, String> forms, Predicate<String> shows) {
        forms.forEach((sign, form) -> {
            if (shows.test(sign)) {
                throw refusal(source, form);
            }
        });
    }
}
