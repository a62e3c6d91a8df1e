package org.limen.domain.limits;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.ListedSubstances;
import org.limen.domain.vocabulary.Term;

/** Finds rows by the keys of their analyte and commodity. The rows are sorted by analyte and then by commodity. */
final class PairIndex {
    private static final int[] NO_ROWS = {};
    private final TermKeys analytes;
    private final TermKeys commodities;
    private final IntBuffer startsOfAnalytes;
    private final IntBuffer sortedRows;
    private final IntBuffer sortedCommodities;

    /** The different keys of some terms, numbered in order, and the number of each term's key. */
    private record TermKeys(Map<String, Integer> numbers, IntBuffer ofTerms) {
        static TermKeys of(List<Term> terms, Function<Term, String> key) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            return new TermKeys(
                    numbers,
                    IntBuffer.wrap(terms.stream()
                            .mapToInt(term -> numbers.computeIfAbsent(key.apply(term), absent -> numbers.size()))
                            .toArray()));
        }

        static TermKeys unpack(Unpacker in) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            in.texts().forEach(key -> numbers.put(key, numbers.size()));
            return new TermKeys(numbers, in.integers());
        }

        void pack(Packer out) {
            out.texts(numbers.keySet()).integers(ofTerms);
        }
    }

    private PairIndex(
            TermKeys analytes,
            TermKeys commodities,
            IntBuffer startsOfAnalytes,
            IntBuffer sortedRows,
            IntBuffer sortedCommodities) {
        this.analytes = analytes;
        this.commodities = commodities;
        this.startsOfAnalytes = startsOfAnalytes;
        this.sortedRows = sortedRows;
        this.sortedCommodities = sortedCommodities;
    }

    /** Indexes rows, each of which starts with the places of its analyte and its commodity among the terms. */
    static PairIndex of(List<Term> analyteTerms, List<Term> commodityTerms, int count, IntFunction<Unpacker> rows) {
        TermKeys analytes = TermKeys.of(analyteTerms, ListedSubstances::keyOf);
        TermKeys commodities = TermKeys.of(commodityTerms, Term::key);
        int[] starts = new int[analytes.numbers.size() + 1];
        // Sixteen bits hold the number of a key, so one long sorts by analyte, commodity and row.
        long[] sorted = IntStream.range(0, count)
                .mapToLong(row -> {
                    Unpacker start = rows.apply(row);
                    int analyte = analytes.ofTerms.get(start.integer());
                    starts[analyte + 1]++;
                    return ((long) analyte << Short.SIZE | commodities.ofTerms.get(start.integer())) << Integer.SIZE
                            | row;
                })
                .toArray();
        Arrays.sort(sorted);
        Arrays.parallelPrefix(starts, Integer::sum);
        return new PairIndex(
                analytes,
                commodities,
                IntBuffer.wrap(starts),
                IntBuffer.wrap(
                        LongStream.of(sorted).mapToInt(entry -> (int) entry).toArray()),
                IntBuffer.wrap(LongStream.of(sorted)
                        .mapToInt(entry -> (char) (entry >>> Integer.SIZE))
                        .toArray()));
    }

    static PairIndex unpack(Unpacker in) {
        return new PairIndex(TermKeys.unpack(in), TermKeys.unpack(in), in.integers(), in.integers(), in.integers());
    }

    void pack(Packer out) {
        analytes.pack(out);
        commodities.pack(out);
        out.integers(startsOfAnalytes).integers(sortedRows).integers(sortedCommodities);
    }

    Set<String> analyteKeys() {
        return analytes.numbers.keySet();
    }

    int[] rows(String analyte, String commodity) {
        Integer first = analytes.numbers.get(analyte);
        Integer second = commodities.numbers.get(commodity);
        return first == null || second == null ? NO_ROWS : rowsOfKeys(first, second);
    }

    IntStream rows(String analyte) {
        Integer number = analytes.numbers.get(analyte);
        return number == null
                ? IntStream.empty()
                : IntStream.range(startsOfAnalytes.get(number), startsOfAnalytes.get(number + 1))
                        .map(sortedRows::get);
    }

    int count(String analyte) {
        Integer number = analytes.numbers.get(analyte);
        return number == null ? 0 : startsOfAnalytes.get(number + 1) - startsOfAnalytes.get(number);
    }

    int[] rowsOfTerms(int analyte, int commodity) {
        return rowsOfKeys(analytes.ofTerms.get(analyte), commodities.ofTerms.get(commodity));
    }

    private int[] rowsOfKeys(int analyte, int commodity) {
        int low = startsOfAnalytes.get(analyte);
        int end = startsOfAnalytes.get(analyte + 1);
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sortedCommodities.get(middle) < commodity) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int length = 0;
        while (low + length < end && sortedCommodities.get(low + length) == commodity) {
            length++;
        }
        int[] rows = new int[length];
        sortedRows.get(low, rows);
        return rows;
    }
}
