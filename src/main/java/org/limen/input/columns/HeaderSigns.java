package org.limen.input.columns;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.limen.domain.text.Names;

/** What the words of an unknown header suggest. */
public final class HeaderSigns {
    private static final List<String> HARMLESS = List.of("harmless", "remark", "verdict", "status", "kind");

    /** A unit of something else than a concentration, such as that of a weight or a price. */
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(kg|g|t|lbs?|[mµμu]?l|°\\s*[cf]|min|eur|usd|gbp)\\s*[)\\]]|\\p{Sc}");

    private final ColumnHeader header;
    private final TextSigns words;

    /** Reads the words of a header. */
    public HeaderSigns(ColumnHeader header) {
        this.header = header;
        this.words = new TextSigns(header.name());
    }

    /** Tells whether the header has a word of one of the lists in {@code signs.txt}. */
    public boolean has(String list) {
        return words.has(list);
    }

    /** Tells whether the header names something that no decision rests on, such as a weight, a price or a comment. */
    public boolean isHarmless() {
        return header.unit().matches("%?")
                && (HARMLESS.stream().anyMatch(words::has)
                        || OTHER_UNIT.matcher(header.text()).find());
    }

    /** Tells whether the header is about a field without being it, as "MRL source" and "% MRL" are. */
    public boolean isAnAspect() {
        boolean isAShareOfTheLimit = (header.isAboutSomething() || header.unit().equals("%")) && words.has("limit");
        return isAShareOfTheLimit || words.has("aspect");
    }

    /** Tells whether the header is one of a field's, a slip for one, or has a word that speaks of it. */
    public boolean suggests(Field field) {
        return speaksOf(field) || (!isAboutIt(field) && (words.has("weak." + field) || isASlipFor(field)));
    }

    /** Tells whether it speaks of a field so plainly that no harmless word beside that counts. */
    public boolean speaksOf(Field field) {
        boolean ofUncertainty = field == Field.UNCERTAINTY
                && (!header.coverageFactor().isEmpty() || header.text().contains("±"));
        return !isAboutIt(field)
                && (ofUncertainty || HeaderNames.isListed(header, field) || words.has(field.toString()));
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

    private boolean isAboutIt(Field field) {
        return Field.LEVELS.contains(field) && header.isAboutSomething();
    }
}
