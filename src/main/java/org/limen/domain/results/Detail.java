package org.limen.domain.results;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** What a certificate says of a consignment, besides its name. */
public enum Detail {
    COMMODITY,
    EXPORTER,
    CONSIGNEE,
    ORIGIN,
    DESTINATION,
    QUANTITY,
    CONTAINER,
    LABORATORY,
    /** The number of the laboratory's report. */
    REPORT,
    REPORT_DATE,
    ACCREDITATION;

    private static final WordLists HEADERS = new WordLists(Detail.class, "headers.txt");
    private static final Memo<String, Optional<Detail>> BY_HEADER = new Memo<>(Detail::meantBy);

    /** Returns the detail that a column's header means, if it means one. The commodity is a field of its own. */
    public static Optional<Detail> ofHeader(String header) {
        return Stream.of(values())
                .filter(detail -> detail != COMMODITY && detail.isMeantBy(header))
                .findFirst();
    }

    /** Returns this detail's cell among some columns, if one has it. */
    public Optional<String> in(Map<String, String> columns) {
        return columns.entrySet().stream()
                .filter(column -> isMeantBy(column.getKey()) && isGivenBy(column.getValue()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Tells whether it is about one laboratory's report, rather than about the goods. */
    public boolean isOfTheReport() {
        return compareTo(LABORATORY) >= 0;
    }

    /** Tells whether a cell gives this detail, rather than leave it blank. */
    public boolean isGivenBy(String cell) {
        boolean isACountry = this == ORIGIN || this == DESTINATION;
        return isACountry ? !Names.namesNoCountry(cell) : !Names.isBlank(cell);
    }

    /** Tells whether a column's header means this detail. */
    public boolean isMeantBy(String header) {
        return BY_HEADER.get(header).equals(Optional.of(this));
    }

    private static Optional<Detail> meantBy(String header) {
        String key = Names.key(header.replaceFirst("\\s*\\(.*", ""));
        return Stream.of(values())
                .filter(detail -> Stream.concat(Stream.of(detail.name()), HEADERS.get(detail.toString()).stream())
                        .map(Names::key)
                        .anyMatch(key::equals))
                .findFirst();
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
