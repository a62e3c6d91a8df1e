package org.limen.input.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.quantity.Unit;
import org.limen.input.columns.TextSigns;
import org.limen.input.header.KnownNames;

/**
 * What a title, a footnote or a free text says that bears on results.
 *
 * @param units those that it gives for results
 * @param limitUnits those that it gives for limits
 * @param namesTheProduct whether it sets that basis against the fresh product, on which the limit may then be
 * @param corrected whether it says that results are corrected for recovery, if it speaks of that
 * @param findings each name that it gives an amount, or says was found
 */
record Remark(
        String text,
        List<Unit> units,
        List<Unit> limitUnits,
        @Nullable Basis basis,
        boolean namesTheProduct,
        @Nullable Boolean corrected,
        List<String> findings) {
    /** Stands for the name of a finding that a text does not give, and for a calculation that it asks for. */
    private static final String UNNAMED = "?";

    private static final int LONGEST = 2_000;
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[\\p{L})])[.;。；]\\s+|[。；\\n]");
    private static final String UNIT = "(?:[mµμun]c?g ?/ ?(?:100 ?)?(?:[kK][gG]|g|[mM]?[lL])|pp[mb])(?!\\p{IsLatin})";
    private static final Pattern BARE_UNIT = Pattern.compile("(?<![\\d\\p{IsLatin}])(?<!\\d )" + UNIT);
    private static final Pattern NAME_AND_FIGURE =
            Pattern.compile("(?<name>\\p{IsLatin}[\\p{IsLatin}-]{3,40}(?: [BGM]\\d| A)?|\\p{IsHan}{2,12})"
                    + "(?: (?:at|de|à|a|mit|found|detected))?[ :=(：]*(?<![\\p{IsLatin}-])"
                    + "(?<figure>\\d+(?:[.,]\\d+)?) ?(?<unit>" + UNIT + ")?");

    /**
     * Reads a text.
     *
     * @param listsFindings whether it stands where findings are expected, so that an amount needs no unit
     */
    static Remark of(String text, KnownNames known, boolean listsFindings) {
        List<Unit> units = new ArrayList<>();
        List<Unit> limitUnits = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        Basis basis = null;
        Boolean corrected = null;
        for (String sentence : SENTENCE_END.split(StringUtils.left(text, LONGEST), -1)) {
            TextSigns words = new TextSigns(sentence);
            List<Unit> named = BARE_UNIT
                    .matcher(sentence)
                    .results()
                    .flatMap(unit -> Unit.find(unit.group()).stream())
                    .toList();
            boolean isOfResults = words.has("result") || !speaksOfAThreshold(words);
            units.addAll(isOfResults ? named : List.of());
            limitUnits.addAll(words.has("limit") && !words.has("loq") && !words.has("lod") ? named : List.of());
            if (isOfResults && (words.has("on_dry") || words.has("on_fat"))) {
                basis = words.has("on_dry") ? Basis.DRY : Basis.FAT;
            }
            if (words.has("recovery") && (words.has("recovery_corrected") || words.has("negation"))) {
                corrected = !words.has("negation");
            }
            findings.addAll(findingsIn(sentence, words, known, listsFindings));
        }
        return new Remark(
                text,
                units,
                limitUnits,
                basis,
                basis != null && new TextSigns(text).has("on_product"),
                corrected,
                findings);
    }

    /** Tells whether it says nothing that bears on a result. */
    boolean isIdle() {
        return units.isEmpty() && limitUnits.isEmpty() && basis == null && corrected == null && findings.isEmpty();
    }

    private static List<String> findingsIn(String sentence, TextSigns words, KnownNames known, boolean listsFindings) {
        boolean saysFound = (words.has("shown") || words.has("further")) && !words.has("negation");
        List<String> names = new ArrayList<>();
        for (Matcher found = NAME_AND_FIGURE.matcher(sentence); found.find(); ) {
            String name = found.group("name");
            TextSigns before = new TextSigns(saysFound ? name : sentence.substring(0, found.end("name")));
            boolean isAnAmount = found.group("unit") != null
                    || known.isAnAnalyte(name)
                    || (listsFindings && !found.group("figure").matches("\\d+"));
            if (isAnAmount
                    && !speaksOfAThreshold(before)
                    && !before.has("level")
                    && Stream.of("uncertainty", "recovery", "harmless").noneMatch(new TextSigns(name)::has)) {
                names.add(name);
            }
        }
        boolean asksForACalculation = words.has("arithmetic")
                && sentence.matches("(?s).*\\d.*")
                && !words.has("uncertainty")
                && !words.has("coverage_factor")
                && !words.has("weak.uncertainty");
        if (asksForACalculation
                || (names.isEmpty() && words.has("further") && words.has("shown") && !words.has("negation"))) {
            names.add(UNNAMED);
        }
        if (saysFound) {
            Stream.of(sentence.split("[^\\p{L}-]+"))
                    .filter(word -> word.length() > 3 && known.isAnAnalyte(word))
                    .forEach(names::add);
        }
        return names;
    }

    private static boolean speaksOfAThreshold(TextSigns words) {
        return words.has("limit") || words.has("loq") || words.has("lod") || words.has("weak.limit");
    }
}
