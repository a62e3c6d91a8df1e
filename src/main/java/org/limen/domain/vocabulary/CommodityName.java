package org.limen.domain.vocabulary;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.WordLists;

/**
 * A commodity's name in a table, split from the foods that it leaves out.
 *
 * @param base the name without its exceptions, and without a leading 其他 ("other")
 * @param exceptions the clauses that list them
 */
public record CommodityName(String base, List<String> exceptions) {
    /** Starts a clause that lists the only foods that an entry is for. */
    public static final String ALL_BUT = "all but ";

    private static final WordLists WORDS = new WordLists(CommodityName.class, "words.txt");
    private static final String LEAD =
            "(?iu)(?:^|[\\s,;(]+)(?:" + WORDS.anyOf("except") + "%s)\\s+(?:(?:the )?subgroups? of )?";
    private static final Pattern IN_A_NAME = Pattern.compile(LEAD.formatted(""));

    /** Codex names some groups with "other than", so that counts in a footnote alone. */
    private static final Pattern IN_A_FOOTNOTE =
            Pattern.compile(LEAD.formatted("|" + WORDS.anyOf("except-in-a-footnote")));

    private static final Pattern EXCLUDED = Pattern.compile(
            "(?iu)([^.;:()]+?)\\s*(?:除外|\\b(?:(?:is|are) )?(?:excluded|excepted|not included|exclu[es]*)\\b)");
    private static final Pattern ONLY =
            Pattern.compile("(?iu)([^.;:()]+?)\\s+(?:only|seulement|uniquement)\\s*(?:[.;)]|$)"
                    + "|(?:\\bonly (?:for |in |to )?|\\b(?:s[oó]lo|apenas) (?:para )?|[仅僅]限)([^.;:()]+)");

    /** What ends a bracket of exceptions in Chinese and in Korean. The two are equally long. */
    private static final List<String> EXCEPTED = List.of("除外)", "제외)");

    private static final String OTHER = "其他";

    /** Splits a name. */
    public static CommodityName of(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC);
        Optional<MatchResult> number = NationalGroup.numberIn(text);
        if (number.isPresent()) {
            CommodityName unnumbered = of(text.replace(number.get().group(), ""));
            return new CommodityName(unnumbered.base + number.get().group(), unnumbered.exceptions);
        }
        String base = text;
        List<String> exceptions = clauses(IN_A_NAME, text);
        Matcher except = IN_A_NAME.matcher(text);
        if (except.find()) {
            base = text.substring(0, except.start());
        } else if (EXCEPTED.stream().anyMatch(text::endsWith)) {
            int opening = openingOfTheLastBracket(text);
            base = text.substring(0, Math.max(0, opening));
            exceptions = List.of(
                    text.substring(opening + 1, text.length() - EXCEPTED.get(0).length()));
        }
        if (isForTheRest(base)) {
            base = base.substring(OTHER.length()).replaceFirst("^\\((.*)\\)\\*?$", "$1");
        }
        return new CommodityName(base.equals(text) ? name : base.strip(), exceptions);
    }

    /** Returns the clauses by which a footnote leaves foods out. */
    public static List<String> exceptionsIn(String footnote) {
        String text = Normalizer.normalize(footnote, Normalizer.Form.NFKC);
        return Stream.of(
                        clauses(IN_A_FOOTNOTE, text).stream(),
                        EXCLUDED.matcher(text)
                                .results()
                                .map(clause -> clause.group(1).strip()),
                        ONLY.matcher(text)
                                .results()
                                .map(clause -> ALL_BUT
                                        + requireNonNullElse(clause.group(1), clause.group(2))
                                                .strip()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Tells whether a name is that of an entry for whatever in its group has no other. */
    public static boolean isForTheRest(String name) {
        return name.startsWith(OTHER) && name.length() > OTHER.length();
    }

    private static List<String> clauses(Pattern lead, String text) {
        return lead.matcher(text)
                .results()
                .map(found -> untilItsEnd(lead.split(text.substring(found.end()), 2)[0]))
                .toList();
    }

    /** A clause ends with its sentence, or with the bracket that it stands in. */
    private static String untilItsEnd(String clause) {
        String sentence = clause.replaceFirst("(?s)\\.(\\s.*|$)", "");
        int depth = 0;
        for (int i = 0; i < sentence.length(); i++) {
            depth += depthChange(sentence.charAt(i));
            if (depth < 0) {
                return sentence.substring(0, i);
            }
        }
        return sentence;
    }

    private static int openingOfTheLastBracket(String text) {
        int depth = 0;
        int at = text.length();
        do {
            depth += depthChange(text.charAt(--at));
        } while (depth < 0 && at > 0);
        return depth < 0 ? -1 : at;
    }

    private static int depthChange(char c) {
        return (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    }
}
