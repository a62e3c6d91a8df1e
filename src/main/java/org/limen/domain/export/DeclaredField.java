package org.limen.domain.export;

import static org.limen.problem.BadValueException.require;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.limen.domain.text.Names;

/** What a declaration may say. Registers store it under these names. */
public enum DeclaredField {
    REFERENCE,
    EXPORTER,
    EXPORTER_ADDRESS,
    CONSIGNEE,
    CONSIGNEE_ADDRESS,
    ORIGIN,
    DESTINATION,
    COMMODITY,
    LOT,
    LOT_QUANTITY,
    QUANTITY,
    CONTAINER,
    PRODUCER,
    PRODUCER_ADDRESS,
    HS_CODE,
    PACKAGES,
    SEAL,
    TRANSPORT,
    PLACE_OF_LOADING,
    POINT_OF_ENTRY,
    TEMPERATURE;

    /** Those that every declaration has. */
    public static final List<DeclaredField> REQUIRED =
            List.of(REFERENCE, EXPORTER, CONSIGNEE, ORIGIN, DESTINATION, COMMODITY, LOT, QUANTITY, CONTAINER);

    private static final int LONGEST = 300;
    private static final int LONGEST_REFERENCE = 60;

    /** Returns the names of all. */
    public static List<String> names() {
        return Stream.of(values()).map(DeclaredField::toString).toList();
    }

    /** Tells whether it names a country. */
    public boolean isACountry() {
        return this == ORIGIN || this == DESTINATION;
    }

    /** Returns a text as a declaration holds it, which is empty if it says nothing. One that is wrong is refused. */
    public String checked(String given) {
        String text = given.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        if (isACountry() ? Names.namesNoCountry(text) : Names.isBlank(text)) {
            require(!REQUIRED.contains(this), "export.fieldMissing", this);
            return "";
        }
        int longest = this == REFERENCE ? LONGEST_REFERENCE : LONGEST;
        require(text.length() <= longest, "register.textTooLong", this, longest);
        if (this == QUANTITY || this == LOT_QUANTITY) {
            GoodsQuantity.parse(text);
        }
        return isACountry() ? Country.parse(text).code() : text;
    }

    @Override
    public String toString() {
        return CaseUtils.toCamelCase(name(), false, '_');
    }
}
