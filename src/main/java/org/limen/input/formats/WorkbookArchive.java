package org.limen.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.BoundedInputStream;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** A workbook that is a zip of XML files. Nothing is unpacked to disk, and nothing outside the archive is opened. */
final class WorkbookArchive implements Closeable {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    private final Source source;

    private final ZipFile zip;

    /** Work on an open archive. */
    @FunctionalInterface
    interface ArchiveWork<T> {
        T with(WorkbookArchive archive) throws IOException, XMLStreamException;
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

    private WorkbookArchive(Source source, Source.OnDisk file) throws IOException {
        this.source = source;
        this.zip = new ZipFile(file.path().toFile());
    }

    /** Opens an archive for some work, and reports any damage in the user's terms. */
    static <T> T open(Source source, ArchiveWork<T> work) {
        try (Source.OnDisk file = source.onDisk();
                WorkbookArchive archive = new WorkbookArchive(source, file)) {
            if (archive.zip.stream().mapToLong(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES) {
                throw archive.tooLarge();
            }
            return work.with(archive);
        } catch (ReaderFailure e) {
            throw e.failure;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(source, e);
        }
    }

    /** Wraps a reader of rows, so that what it throws passes through {@link #open} as it is. */
    static Predicate<Row> guarded(Predicate<Row> reader) {
        return row -> {
            try {
                return reader.test(row);
            } catch (RuntimeException e) {
                throw new ReaderFailure(e);
            }
        };
    }

    static ProblemException unreadable(Source source, Exception cause) {
        if (cause instanceof ProblemException problem) {
            return problem;
        }
        ProblemException problem = new ProblemException(source.name(), 0, message("formats.workbookDamaged"));
        problem.initCause(cause);
        return problem;
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** Tells whether this is one of EFSA's .ecf files, which hold a catalogue as their only entry. */
    boolean isACatalogue() throws IOException {
        return zip.size() == 1 && head(zip.stream().toList().get(0).getName()).contains("<catalogue>");
    }

    /** Returns what an archive's first entry unpacks to. */
    static Source firstEntry(Source archive) {
        return Source.opening(archive.name(), () -> {
            ZipInputStream entries = new ZipInputStream(new BufferedInputStream(archive.open()));
            entries.getNextEntry();
            return BoundedInputStream.builder()
                    .setInputStream(entries)
                    .setMaxCount(MOST_UNPACKED_BYTES)
                    .get();
        });
    }

    /** Returns the first bytes of a small file in the archive as text, or empty. */
    String head(String name) throws IOException {
        if (!has(name)) {
            return "";
        }
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
            return new String(in.readNBytes(200), UTF_8);
        }
    }

    /** Opens an XML file. It closes with the archive. */
    XmlCursor xml(String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new FileNotFoundException(name);
        }
        // An archive may understate its sizes, so the bytes are counted too.
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(MOST_UNPACKED_BYTES)
                .get();
        return new XmlCursor(new RowLengthGuard(
                source,
                Source.withoutMark(new InputStreamReader(bounded, UTF_8)),
                Table.MOST_ROW_CHARACTERS * XmlCursor.MARKUP_PER_CHARACTER));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ProblemException tooLarge() {
        return new ProblemException(source.name(), 0, message("formats.workbookTooLarge"));
    }
}
