package org.limen.vocabulary;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A commodity's name in a table, split from the foods that it leaves out.
 *
 * @param base the name without its exceptions, and without a leading 其他 ("other")
 * @param exceptions the clause that lists them, or empty
 */
public record CommodityName(String base, String exceptions) {
    private static final Pattern EXCEPT = Pattern.compile("(?iu)(?:^|[\\s,;(]+)(?:except(?:ing| for|o|é)?|excluding"
            + "|excl\\.|exceto|salvo|sauf|[àa] l['’]exception (?:des?|du))\\s+(?:(?:the )?subgroups? of )?");
    private static final String EXCEPTED = "除外)";
    private static final String OTHER = "其他";

    /** Splits a name, or a footnote. */
    public static CommodityName of(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC);
        String base = text;
        String exceptions = "";
        Matcher except = EXCEPT.matcher(text);
        if (except.find()) {
            base = text.substring(0, except.start());
            exceptions = untilItsEnd(text.substring(except.end()));
        } else if (text.endsWith(EXCEPTED)) {
            int opening = openingOfTheLastBracket(text);
            base = text.substring(0, Math.max(0, opening));
            exceptions = text.substring(opening + 1, text.length() - EXCEPTED.length());
        }
        if (isForTheRest(base)) {
            base = base.substring(OTHER.length()).replaceFirst("^\\((.*)\\)\\*?$", "$1");
        }
        return new CommodityName(base.equals(text) ? name : base.strip(), exceptions);
    }

    /** Tells whether a name is that of an entry for whatever in its group has no other. */
    public static boolean isForTheRest(String name) {
        return name.startsWith(OTHER) && name.length() > OTHER.length();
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
