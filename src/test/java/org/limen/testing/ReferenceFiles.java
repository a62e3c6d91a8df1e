package org.limen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.limen.app.cli.Cli;

/** Reads reference files without Limen's own readers. */
public final class ReferenceFiles {
    private ReferenceFiles() {}

    /** Returns the rows of a reference file by header, and skips the test where it is not at hand. */
    public static List<Map<String, String>> csv(String name, String encoding, char delimiter) throws IOException {
        return csv(Files.readString(Cli.reference(name), Charset.forName(encoding)), delimiter);
    }

    public static List<Map<String, String>> csv(String text, char delimiter) throws IOException {
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader().withColumnSeparator(delimiter))
                .readValues(text)) {
            return rows.readAll();
        }
    }

    /** Returns the XML of each term in one of EFSA's catalogues. */
    public static List<String> terms(String name) throws IOException {
        try (ZipFile zip = new ZipFile(Cli.reference(name).toFile());
                Scanner terms = new Scanner(zip.getInputStream(zip.entries().nextElement()), UTF_8)) {
            return terms.useDelimiter("<term>")
                    .tokens()
                    .filter(term -> term.contains(">matrixCode<")
                            || term.contains(">GEMSCode<")
                            || term.contains(">CAS<")
                            || term.contains("-PAR</termCode>"))
                    .toList();
        }
    }

    /** Returns the first text in an element of a term, or the value of the attribute with that code; else empty. */
    public static String value(String term, String name) {
        Matcher value = Pattern.compile(
                        "(?s)(?:<" + name + ">|>" + name + "</attributeCode>.*?<attributeValue>)([^<]*)")
                .matcher(term);
        return value.find() ? value.group(1) : "";
    }
}
