package org.limen.domain.limits;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.Term;

/**
 * Turns entries into some twenty bytes each, and back. What rows share is written once: files, terms and units in
 * dictionaries, and texts in a heap to which entries point. An entry's source starts with its own file, line and
 * commodity, so only the rest of it is kept.
 */
final class EntryCodec {
    private static final int BOUNDS = 0;
    private static final int NONE = 1;
    private static final int EXEMPT = 2;
    private static final int UNKNOWN = 3;
    private static final int TEXTS_REMEMBERED = 50_000;

    /** More digits than this may not fit a {@code long}. */
    private static final int MOST_PACKED_DIGITS = 18;

    private final Numbering<LimitFile> files;
    private final Numbering<Term> analytes;
    private final Numbering<Term> commodities;
    private final Numbering<Unit> units;
    private final Numbering<Basis> bases;
    private final Packer growing = new Packer();
    private final Map<String, Integer> placesOfTexts = new HashMap<>();
    private final @Nullable ByteBuffer unpacked;

    /** Numbers the different values of some kind. */
    private static final class Numbering<T> {
        private final List<T> values;
        private final Map<T, Integer> numbers = new HashMap<>();

        Numbering(List<T> values) {
            this.values = new ArrayList<>(values);
        }

        int numberOf(T value) {
            return numbers.computeIfAbsent(value, absent -> {
                values.add(value);
                return values.size() - 1;
            });
        }
    }

    /** Starts with nothing, to write entries. */
    EntryCodec() {
        this.files = new Numbering<>(List.of());
        this.analytes = new Numbering<>(List.of());
        this.commodities = new Numbering<>(List.of());
        this.units = new Numbering<>(List.of());
        this.bases = new Numbering<>(List.of());
        this.unpacked = null;
    }

    /** Reads what {@link #pack} wrote, to read entries. */
    EntryCodec(Unpacker in) {
        this.files = new Numbering<>(in.list(() -> new LimitFile(
                in.text(), in.flag(), Set.copyOf(in.list(() -> TableTrait.valueOf(in.text()))), in.text())));
        this.analytes = new Numbering<>(in.list(() -> Term.unpack(in)));
        this.commodities = new Numbering<>(in.list(() -> Term.unpack(in)));
        this.units = new Numbering<>(in.list(() -> new Unit(in.text(), in.text(), in.integer())));
        this.bases = new Numbering<>(in.list(() -> Basis.named(in.text())));
        this.unpacked = in.block();
    }

    List<LimitFile> files() {
        return files.values;
    }

    void pack(Packer out) {
        out.list(
                        files.values,
                        file -> out.text(file.name())
                                .flag(file.onOneLine())
                                .list(new TreeSet<>(file.traits()), trait -> out.text(trait.name()))
                                .text(file.law()))
                .list(analytes.values, term -> term.pack(out))
                .list(commodities.values, term -> term.pack(out))
                .list(
                        units.values,
                        unit -> out.text(unit.symbol()).text(unit.dimension()).number(unit.exponent()))
                .list(bases.values, basis -> out.text(basis.toString()))
                .block(texts());
    }

    List<Term> analytes() {
        return analytes.values;
    }

    List<Term> commodities() {
        return commodities.values;
    }

    int bytesOfTexts() {
        return growing.size();
    }

    /** Writes an entry. It starts with the numbers of its analyte and its commodity. */
    void write(LimitEntry entry, Packer out) {
        write(
                entry,
                out.number(analytes.numberOf(entry.analyte())).number(commodities.numberOf(entry.commodity())),
                entry.commodity());
    }

    LimitEntry read(Unpacker in) {
        Term analyte = analytes.values.get(in.integer());
        return read(in, analyte, commodities.values.get(in.integer()));
    }

    private void write(LimitEntry entry, Packer out, Term commodity) {
        out.number(files.numberOf(entry.file()))
                .number(entry.line())
                .list(entry.exceptions(), clause -> writeText(clause, out));
        writeDay(entry.from(), LocalDate.MIN, out);
        writeDay(entry.to(), LocalDate.MAX, out);
        String source = entry.limit().source();
        String start = startOfSource(entry.file(), entry.line(), commodity);
        out.flag(source.startsWith(start));
        writeText(source.startsWith(start) ? source.substring(start.length()) : source, out);
        writeLimit(entry.limit(), out);
        out.list(Stream.ofNullable(entry.fault()).toList(), fault -> writeText(fault, out));
        // The commodity of another reading is none of the table's own, so it stays out of the dictionary.
        out.list(entry.otherReadings(), reading -> {
            writeText(reading.text(), out);
            Term other = reading.entry().commodity();
            out.list(other.equals(commodity) ? List.<Term>of() : List.of(other), term -> term.pack(out));
            write(reading.entry(), out, other);
        });
    }

    private LimitEntry read(Unpacker in, Term analyte, Term commodity) {
        LimitFile file = files.values.get(in.integer());
        int line = in.integer();
        List<String> exceptions = in.list(() -> readText(in));
        LocalDate from = readDay(in, LocalDate.MIN);
        LocalDate to = readDay(in, LocalDate.MAX);
        String start = in.flag() ? startOfSource(file, line, commodity) : "";
        Limit limit = readLimit(start.concat(readText(in)), in);
        String fault = in.flag() ? readText(in) : null;
        return new LimitEntry(
                file,
                line,
                analyte,
                commodity,
                exceptions,
                from,
                to,
                limit,
                fault,
                in.list(() -> new LimitEntry.EntryReading(
                        readText(in), read(in, analyte, in.flag() ? Term.unpack(in) : commodity))));
    }

    private static String startOfSource(LimitFile file, int line, Term commodity) {
        String food = commodity.toString();
        return food.isEmpty() ? file.place(line) : file.place(line) + ", " + food;
    }

    private void writeLimit(Limit limit, Packer out) {
        if (limit instanceof Limit.Bounds bounds) {
            out.number(BOUNDS);
            writeQuantity(bounds.maximum(), out);
            writeQuantity(bounds.minimum(), out);
            out.number(bounds.basis() == null ? 0 : bases.numberOf(bounds.basis()) + 1L)
                    .flag(bounds.atQuantification());
            writeQuantity(bounds.detectionLimit(), out);
        } else if (limit instanceof Limit.Unknown) {
            out.number(UNKNOWN);
        } else {
            out.number(limit instanceof Limit.None ? NONE : EXEMPT);
        }
    }

    private Limit readLimit(String source, Unpacker in) {
        return switch (in.integer()) {
            case BOUNDS ->
                new Limit.Bounds(
                        readQuantity(in),
                        readQuantity(in),
                        readBasis(in.integer()),
                        in.flag(),
                        readQuantity(in),
                        source);
            case NONE -> new Limit.None(source);
            case EXEMPT -> new Limit.Exempt(source);
            default -> new Limit.Unknown(source);
        };
    }

    private @Nullable Basis readBasis(int number) {
        return number == 0 ? null : bases.values.get(number - 1);
    }

    private void writeQuantity(@Nullable Quantity quantity, Packer out) {
        if (quantity == null) {
            out.number(0);
            return;
        }
        BigDecimal value = quantity.value();
        boolean fits = value.precision() <= MOST_PACKED_DIGITS;
        out.number(units.numberOf(quantity.unit()) + 1L).flag(fits);
        if (fits) {
            out.number(value.unscaledValue().longValueExact()).number(value.scale());
        } else {
            out.text(value.toString());
        }
    }

    private @Nullable Quantity readQuantity(Unpacker in) {
        int unit = in.integer();
        if (unit == 0) {
            return null;
        }
        return new Quantity(
                in.flag() ? BigDecimal.valueOf(in.number(), in.integer()) : new BigDecimal(in.text()),
                units.values.get(unit - 1));
    }

    private static void writeDay(LocalDate day, LocalDate usual, Packer out) {
        out.flag(!day.equals(usual));
        if (!day.equals(usual)) {
            out.number(day.toEpochDay());
        }
    }

    private static LocalDate readDay(Unpacker in, LocalDate usual) {
        return in.flag() ? LocalDate.ofEpochDay(in.number()) : usual;
    }

    /** Only so many texts are remembered, since in some tables each row has its own. */
    private void writeText(String text, Packer out) {
        if (placesOfTexts.size() == TEXTS_REMEMBERED) {
            placesOfTexts.clear();
        }
        out.number(placesOfTexts.computeIfAbsent(text, absent -> {
            int place = growing.size();
            growing.text(text);
            return place;
        }));
    }

    private String readText(Unpacker in) {
        return new Unpacker(texts(), in.integer()).text();
    }

    private ByteBuffer texts() {
        return unpacked != null ? unpacked : growing.bytes();
    }
}
