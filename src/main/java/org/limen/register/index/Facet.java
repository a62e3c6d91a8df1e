package org.limen.register.index;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Spelling;
import org.limen.register.consignment.ExporterNames;

/** What a submission can be found and counted by. */
public enum Facet {
    MONTH,
    ACTION,
    COMMODITY,
    ORIGIN,
    EXPORTER,
    /** An analyte that was found, or that keeps its sample from clearing. */
    ANALYTE,
    LOT,
    /** A sample that is in no lot, or whose name is a laboratory's number. */
    SAMPLE,
    /** Any other sample of a lot. */
    PART,
    /** A declared consignment's own name. */
    REFERENCE,
    CONTAINER,
    /** The number of a declared consignment's report, and the digest of its file. */
    REPORT,
    OWNER;

    /** Those by which there are totals. */
    public static final List<Facet> COUNTED = List.of(MONTH, ACTION, COMMODITY, ORIGIN, EXPORTER, ANALYTE);

    /** PostgreSQL indexes no very long text. */
    private static final int LONGEST = 300;

    private static final Memo<String, String> FOODS = new Memo<>(Spelling::ofFood);
    private static final Memo<String, String> SUBSTANCES = new Memo<>(Spelling::ofSubstance);

    /** Those with few values, within each of which the totals are kept ready. */
    static final List<Facet> SCOPES = List.of(ACTION, COMMODITY, ORIGIN);

    /** Returns some facets as a list in SQL. */
    static String inSql(List<Facet> facets) {
        return facets.stream().map(facet -> "'" + facet + "'").collect(joining(", ", "(", ")"));
    }

    /** Returns a value in the form that its other spellings share. */
    public String fold(String value) {
        return StringUtils.left(foldWhole(value), LONGEST);
    }

    private String foldWhole(String value) {
        return switch (this) {
            case MONTH, OWNER, CONTAINER -> value;
            case COMMODITY -> FOODS.get(value);
            case ANALYTE -> SUBSTANCES.get(value);
            case LOT, SAMPLE, PART, REFERENCE, REPORT -> Names.idKey(value);
            case EXPORTER -> ExporterNames.key(value);
            case ACTION, ORIGIN -> Names.key(value);
        };
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
