package org.limen.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** What the words of an unknown header suggest. They are kept in {@code signs.txt}. */
public final class HeaderSigns {
    private static final WordLists WORDS = new WordLists(HeaderSigns.class, "signs.txt");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** A unit of something else than a concentration, such as that of a weight or a price. */
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(kg|g|t|lbs?|ml|l|°\\s*[cf]|min|eur|usd|gbp)\\s*[)\\]]|\\p{Sc}");

    private final ColumnHeader header;
    private final List<String> words;

    /** Reads the words of a header. */
    public HeaderSigns(ColumnHeader header) {
        this.header = header;
        this.words = Arrays.stream(Names.fold(CAMEL_CASE.matcher(header.name()).replaceAll(" "))
                        .split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Tells whether the header names something that no decision rests on, such as a weight, a price or a comment. */
    public boolean isHarmless() {
        return header.unit().matches("%?")
                && (hasWordOf("harmless")
                        || isARemark()
                        || OTHER_UNIT.matcher(header.text()).find());
    }

    /** Tells whether the header is that of free text, in which anything may be said. */
    public boolean isARemark() {
        return hasWordOf("remark");
    }

    /** Tells whether the header is one of a field's, a slip for one, or has a word that speaks of it. */
    public boolean suggests(Field field) {
        if (Field.LEVELS.contains(field) && header.isAboutSomething()) {
            return false;
        }
        boolean ofUncertainty = field == Field.UNCERTAINTY
                && (!header.coverageFactor().isEmpty() || header.text().contains("±"));
        return ofUncertainty
                || field.headers().contains(header.key())
                || hasWordOf(field.toString())
                || isASlipFor(field);
    }

    /** Tells whether the header is one slip away from a field's own name. */
    public boolean isASlipFor(Field field) {
        String name = Names.key(field.name());
        return name.length() > 4
                && !header.key().isEmpty()
                && !name.startsWith(header.key())
                && name.charAt(0) == header.key().charAt(0)
                && new LevenshteinDistance(name.length() > 7 ? 2 : 1).apply(name, header.key()) >= 0;
    }

    private boolean hasWordOf(String list) {
        return WORDS.get(list).stream().map(Names::fold).anyMatch(this::has);
    }

    private boolean has(String sign) {
        if (Character.isIdeographic(sign.codePointAt(0))) {
            return header.key().contains(sign);
        }
        if (sign.endsWith("*")) {
            return words.stream().anyMatch(word -> word.startsWith(sign.substring(0, sign.length() - 1)));
        }
        return words.stream()
                .anyMatch(word -> word.equals(sign)
                        || (sign.length() > 2 && (word.equals(sign + "s") || word.equals(sign + "es"))));
    }
}
