package org.limen.input.cells;

import static org.limen.problem.Message.message;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.problem.BadValueException;

/** The words that stand in cells, in several languages. They are kept in {@code words.txt}. */
public enum CellWords {
    NOT_DETECTED,
    DETECTED,
    REPORTING_LIMIT,
    OF_DETECTION,
    OF_QUANTIFICATION,
    ABOVE,
    BELOW,
    NO_LIMIT,
    UNDETECTABLE,
    EXEMPT,
    EMPTY,
    AT_MOST,
    AT_LEAST,
    FAT,
    DRY,
    PRODUCT,
    FAT_CODE,
    DRY_CODE,
    PRODUCT_CODE,
    STANDARD_DEVIATION,
    RELATIVE_DEVIATION,
    TOTAL,
    STATISTIC,
    ANALYSIS,
    NONE_FOUND,
    OR_LESS,
    LESS_THAN,
    WITHDRAWN,
    PRELIMINARY,
    CONTROL,
    CONTROL_NAME,
    FLAG_BELOW,
    FLAG_ABOVE,
    FLAG_UNUSABLE,
    FLAG_AS_IT_IS,
    STATUS_CODE_WITHDRAWN;

    private static final WordLists LISTS = new WordLists(CellWords.class, "words.txt");
    private static final Memo<CellWords, Set<String>> KEYS =
            new Memo<>(words -> LISTS.get(words.name().toLowerCase(Locale.ROOT)).stream()
                    .map(Names::wordKey)
                    .collect(Collectors.toSet()));

    /** Tells whether a text is one of these words, whatever its case, accents and punctuation. */
    public boolean match(String text) {
        return KEYS.get(this).contains(Names.wordKey(text));
    }

    /** Returns a regular expression for any one of these words, as it is written. */
    String pattern() {
        return LISTS.anyOf(name().toLowerCase(Locale.ROOT));
    }

    /** Returns a qualifier as a result's cell would have it: {@code >} for GT or for {@code >ULOQ}. */
    public static String sign(String qualifier) {
        if (ABOVE.match(qualifier) || qualifier.matches("> ?\\p{L}+")) {
            return ">";
        }
        return BELOW.match(qualifier) ? "<" : qualifier;
    }

    /** Returns the basis that a text names, if it names one. */
    public static @Nullable Basis basis(String text) {
        if (FAT.match(text)) {
            return Basis.FAT;
        }
        if (DRY.match(text)) {
            return Basis.DRY;
        }
        return PRODUCT.match(text)
                ? Basis.PRODUCT
                : Basis.atAStatedMoisture(text).orElse(null);
    }

    /** Reads a cell that must name a basis. */
    public static Basis parseBasis(String text) {
        Basis basis = basis(text);
        for (Map.Entry<CellWords, Basis> code : Map.of(
                        FAT_CODE, Basis.FAT, DRY_CODE, Basis.DRY, PRODUCT_CODE, Basis.PRODUCT)
                .entrySet()) {
            basis = code.getKey().match(text) ? code.getValue() : basis;
        }
        if (basis == null) {
            throw new BadValueException(message("cells.notABasis", text));
        }
        return basis;
    }
}
