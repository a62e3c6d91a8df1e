package org.limen.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.limen.io.files.Source;
import org.limen.problem.ProblemException;
import org.xml.sax.SAXException;

/** Office Open XML workbooks, streamed. */
final class XlsxWorkbook {

    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    private final Source source;

    XlsxWorkbook(Source source) {
        this.source = source;
    }

    @FunctionalInterface
    private interface ArchiveWork<T> {
        T with(OPCPackage archive) throws IOException, OpenXML4JException, SAXException, XMLStreamException;
    }

    /** Carries what the reader of the rows threw, which is not the workbook's fault and no sign of damage. */
    private static final class ReaderFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final RuntimeException failure;

        ReaderFailure(RuntimeException failure) {
            super(null, failure, false, false);
            this.failure = failure;
        }
    }

    static ProblemException unreadable(Source source, Exception cause) {
        if (cause instanceof ProblemException problem) {
            return problem;
        }
        ProblemException problem = new ProblemException(
                source.name(),
                0,
                "this workbook is damaged, has a password, unpacks to far too much or is not Excel's;"
                        + " open it and save it again as plain .xlsx or CSV");
        problem.initCause(cause);
        return problem;
    }

    List<TableFormats.Candidate> sheets() {
        return open(archive -> {
            List<TableFormats.Candidate> sheets = new ArrayList<>();
            XSSFReader.SheetIterator parts = new XSSFReader(archive).getSheetIterator();
            while (parts.hasNext()) {
                parts.next().close();
                int position = sheets.size();
                sheets.add(new TableFormats.Candidate(
                        TableFormats.FileForm.WORKBOOK, parts.getSheetName(), "", reader -> read(position, reader)));
            }
            return sheets;
        });
    }

    private void read(int position, Predicate<Row> reader) {

        open(archive -> {
            XSSFReader workbook = new XSSFReader(archive);
            XSSFReader.SheetIterator parts = workbook.getSheetIterator();
            for (int i = 0; i <= position; i++) {
                parts.next().close();
            }
            XlsxSheet sheet = new XlsxSheet(
                    source,
                    parts.getSheetPart(),
                    new ReadOnlySharedStringsTable(archive, false),
                    workbook.getStylesTable(),
                    countsFrom1904(workbook));
            sheet.read(row -> {
                try {
                    return reader.test(row);
                } catch (RuntimeException e) {
                    throw new ReaderFailure(e);
                }
            });
            return sheet;
        });
    }

    private static boolean countsFrom1904(XSSFReader workbook)
            throws IOException, OpenXML4JException, XMLStreamException {
        try (Reader text = new InputStreamReader(workbook.getWorkbookData(), UTF_8)) {
            XMLStreamReader xml = XmlRecords.open(text);
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement() && xml.getLocalName().equals("workbookPr")) {
                    String flag = xml.getAttributeValue(null, "date1904");
                    return "1".equals(flag) || "true".equals(flag);
                }
            }
            return false;
        }
    }

    /** Opens the archive from a file, since from a stream the library unpacks all of it into memory. */
    private <T> T open(ArchiveWork<T> work) {
        try (Source.OnDisk file = source.onDisk()) {
            try (ZipFile zip = new ZipFile(file.path().toFile())) {
                if (zip.stream().mapToLong(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES) {
                    throw new ProblemException(
                            source.name(), 0, "this workbook unpacks to more than 1 GiB; save it as CSV");
                }
            }
            OPCPackage archive = OPCPackage.open(file.path().toFile(), PackageAccess.READ);
            try {
                return work.with(archive);
            } finally {
                archive.revert();
            }
        } catch (ReaderFailure e) {
            throw e.failure;
        } catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException e) {
            throw unreadable(source, e);
        }
    }
}
