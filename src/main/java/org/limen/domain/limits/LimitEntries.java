package org.limen.domain.limits;

import static org.limen.problem.Message.message;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.Term;
import org.limen.problem.ProblemException;

/**
 * The entries of a table in the order of their rows, packed as bytes and indexed by analyte and commodity. An entry is
 * made anew whenever it is asked for. Safe for use by several threads.
 */
public final class LimitEntries extends AbstractList<LimitEntry> {
    /** No entries. */
    public static final LimitEntries NONE = new EntriesBuilder().build();

    private final EntryCodec codec;
    private final ByteBuffer rows;
    private final IntBuffer placesOfRows;
    private final PairIndex index;
    private final boolean dated;

    /** Collects entries, within bounds that keep a table well inside a heap of 256 MB. */
    public static final class EntriesBuilder {
        private static final int MOST_ENTRIES = 1_000_000;
        private static final int MOST_NAMES = 20_000;
        private static final int MOST_MEBIBYTES = 40;
        private final EntryCodec codec = new EntryCodec();
        private final Packer rows = new Packer();
        private final IntStream.Builder places = IntStream.builder();
        private int count;
        private boolean dated;

        /**
         * Adds the next row.
         *
         * @throws ProblemException if the table grows too large
         */
        public void add(LimitEntry entry) {
            places.add(rows.size());
            codec.write(entry, rows);
            dated |= !entry.from().equals(LocalDate.MIN) || !entry.to().equals(LocalDate.MAX);
            if (++count > MOST_ENTRIES
                    || Math.max(codec.analytes().size(), codec.commodities().size()) > MOST_NAMES
                    || rows.size() + codec.bytesOfTexts() > MOST_MEBIBYTES << 20) {
                throw new ProblemException(
                        entry.file().name(),
                        entry.line(),
                        message("limits.tableTooLarge", MOST_ENTRIES, MOST_NAMES, MOST_MEBIBYTES));
            }
        }

        /** Returns them all. */
        public LimitEntries build() {
            IntBuffer all = IntBuffer.wrap(places.build().toArray());
            return new LimitEntries(
                    codec,
                    rows.bytes(),
                    all,
                    PairIndex.of(
                            codec.analytes(),
                            codec.commodities(),
                            count,
                            row -> new Unpacker(rows.bytes(), all.get(row))),
                    dated);
        }
    }

    private LimitEntries(EntryCodec codec, ByteBuffer rows, IntBuffer placesOfRows, PairIndex index, boolean dated) {
        this.codec = codec;
        this.rows = rows;
        this.placesOfRows = placesOfRows;
        this.index = index;
        this.dated = dated;
    }

    /** Returns the entries of several files as one table. */
    public static LimitEntries joined(List<LimitEntries> files) {
        if (files.size() == 1) {
            return files.get(0);
        }
        EntriesBuilder all = new EntriesBuilder();
        files.forEach(file -> file.forEach(all::add));
        return all.build();
    }

    /** Reads what {@link #pack} wrote. */
    public static LimitEntries unpack(Unpacker in) {
        return new LimitEntries(new EntryCodec(in), in.block(), in.integers(), PairIndex.unpack(in), in.flag());
    }

    /** Writes them for a cache. */
    public void pack(Packer out) {
        codec.pack(out);
        index.pack(out.block(rows).integers(placesOfRows));
        out.flag(dated);
    }

    @Override
    public LimitEntry get(int row) {
        return codec.read(new Unpacker(rows, placesOfRows.get(row)));
    }

    @Override
    public int size() {
        return placesOfRows.limit();
    }

    /** Returns the different analytes, in the order of their first rows. */
    public List<Term> analytes() {
        return Collections.unmodifiableList(codec.analytes());
    }

    /** Returns the different commodities, in the order of their first rows. */
    public List<Term> commodities() {
        return Collections.unmodifiableList(codec.commodities());
    }

    /** Returns the rows that have a row's analyte and commodity, itself among them. */
    public int[] rowsLike(int row) {
        Unpacker start = new Unpacker(rows, placesOfRows.get(row));
        return index.rowsOfTerms(start.integer(), start.integer());
    }

    /** Returns the law that all of its files are of, or empty. */
    String law() {
        List<String> laws =
                codec.files().stream().map(LimitFile::law).distinct().toList();
        return laws.size() == 1 ? laws.get(0) : "";
    }

    boolean isDated() {
        return dated;
    }

    PairIndex index() {
        return index;
    }

    /** Returns the entries of an analyte in a commodity, both given by their keys. */
    List<LimitEntry> of(String analyte, String commodity) {
        int[] found = index.rows(analyte, commodity);
        List<LimitEntry> entries = new ArrayList<>(found.length);
        for (int row : found) {
            entries.add(get(row));
        }
        return entries;
    }

    /** Returns all entries of an analyte, commodity by commodity. */
    Stream<LimitEntry> of(String analyte) {
        return index.rows(analyte).mapToObj(this::get);
    }
}
