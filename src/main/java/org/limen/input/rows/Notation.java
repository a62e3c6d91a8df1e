package org.limen.input.rows;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.input.cells.DateParser;
import org.limen.input.cells.DateParser.DateOrder;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.NumberParser.DecimalMark;
import org.limen.input.columns.Field;
import org.limen.input.formats.Table;
import org.limen.input.header.ColumnMap;
import org.limen.input.layout.ReadOptions;
import org.limen.input.layout.TableOptions;
import org.limen.problem.BadValueException;

/**
 * How one file writes numbers and dates. Only a cell such as {@code 1,234} or {@code 03/04/2026} needs to know; the
 * file's other cells then settle it, or else the user must. The user's word is final for the results; for any other
 * table it counts only where that table does not settle the matter, since it may come from elsewhere.
 */
final class Notation {

    /** Once this many cells have shown their notation, the rest of a large file is taken to agree. */
    private static final int ENOUGH_EVIDENCE = 2_000;

    private final Table data;
    private final ColumnMap columns;
    private final TableOptions options;

    private final @Nullable DecimalMark givenMark;
    private final @Nullable DateOrder givenOrder;
    private final Memo<String, LocalDate> dates = new Memo<>(cell -> DateParser.parse(cell, this::order));
    private final Memo<String, List<LocalDate>> open = new Memo<>(cell -> {
        List<LocalDate> days = DateParser.readings(cell);
        return days.size() > 1 && settledOrder().isEmpty() ? days : List.of();
    });
    private volatile @Nullable Set<DecimalMark> marks;
    private @Nullable Set<DateOrder> orders;

    Notation(Table data, ColumnMap columns, TableOptions options) {
        this.data = data;
        this.columns = columns;
        this.options = options;
        String mark = options.either(ReadOptions::decimalMark);
        String order = options.either(ReadOptions::dateOrder);
        this.givenMark = mark == null ? null : DecimalMark.named(mark);
        this.givenOrder = order == null ? null : DateOrder.named(order);
    }

    /** Tells whether the user has said which the decimal mark is. */
    boolean isGiven(DecimalMark mark) {
        return mark == givenMark;
    }

    LocalDate date(String cell) {
        return dates.get(cell);
    }

    /** Returns the decimal mark for a number that could be read two ways. A point is decimal unless commas are too. */
    DecimalMark mark(String number) {
        if (givenMark != null && options.isFinal(ReadOptions::decimalMark)) {
            return givenMark;
        }
        Set<DecimalMark> shown = marks != null ? marks : scanMarks();
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        if (givenMark != null) {
            return givenMark;
        }
        if (shown.isEmpty() && number.contains(".")) {
            return DecimalMark.POINT;
        }
        throw new BadValueException(
                message("rows.numberOpen", number, number.replace(',', '.'), number.replaceAll("[.,]", "")));
    }

    private synchronized Set<DecimalMark> scanMarks() {
        Set<DecimalMark> shown = marks != null ? marks : scan(positionsOf(Field.NUMERIC), NumberParser::marksIn);
        marks = shown;
        return shown;
    }

    /** Returns the two days that a cell may be if nothing settles which, and else none. */
    List<LocalDate> openDays(String cell) {
        return open.get(cell);
    }

    private DateOrder order(String date) {
        return settledOrder().orElseThrow(() -> new BadValueException(message("rows.dateOpen", date)));
    }

    /** A file writes all its dates alike, also those that are not read. */
    private synchronized Optional<DateOrder> settledOrder() {
        if (givenOrder != null && options.isFinal(ReadOptions::dateOrder)) {
            return Optional.of(givenOrder);
        }
        if (orders == null) {
            orders = scan(
                    IntStream.concat(
                            positionsOf(Field.DATES),
                            columns.unread().stream()
                                    .filter(i -> columns.columns().get(i).fits(Field.DATE))
                                    .mapToInt(Integer::intValue)),
                    cell -> DateParser.orderOf(cell).stream());
        }
        return orders.size() == 1 ? orders.stream().findFirst() : Optional.ofNullable(givenOrder);
    }

    private IntStream positionsOf(Set<Field> fields) {
        return fields.stream().filter(columns::has).mapToInt(columns::position);
    }

    private <T> Set<T> scan(IntStream scanned, Function<String, Stream<T>> evidence) {
        int[] positions = scanned.toArray();
        List<T> shown = new ArrayList<>();
        data.read(row -> {
            for (int position : positions) {
                if (!row.isNumber(position)) {
                    evidence.apply(row.cell(position)).forEach(shown::add);
                }
            }
            return shown.size() < ENOUGH_EVIDENCE;
        });
        return Set.copyOf(shown);
    }
}
