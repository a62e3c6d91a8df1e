package org.limen.input.limits;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.CasNumber;
import org.limen.domain.vocabulary.NameEntry;
import org.limen.domain.vocabulary.NameEntry.NameKind;
import org.limen.domain.vocabulary.Spelling;
import org.limen.input.columns.Field;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;

/** Reads a list of names: the vocabulary, a user's own list, or an authority's catalogue. */
public final class NamesLoader {
    /** A column of names in one language has that language's tag as its header. */
    private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2}(-[A-Z][a-z]{3})?");

    /** The form for names that were not resolved offers similar ones in this column, which is never read. */
    private static final String SUGGESTIONS = "suggestions";

    private static final int MOST_NUMBERS_SHOWN = 3;

    private final Map<Integer, String> languages = new LinkedHashMap<>();
    private final Map<List<Object>, String> meanings = new HashMap<>();
    private final List<String> mistyped = new ArrayList<>();

    private NamesLoader(MappedTable table) {
        for (int position : table.columns().unread()) {
            String header = table.columns().columns().get(position).text();
            if (LANGUAGE.matcher(header).matches()) {
                languages.put(position, header);
            } else if (!header.equals(SUGGESTIONS)
                    && table.context().options().layout().file().isEmpty()) {
                table.context().notice(table.source().line(), message("limits.namesColumnNotRead", header));
            }
        }
    }

    /** Reads the rows. A CAS number that fails its check is left out, with a note. */
    public static List<NameEntry> load(MappedTable table) {
        if (table.data().head(1).isEmpty()) {
            return List.of();
        }
        NamesLoader loader = new NamesLoader(table);
        List<NameEntry> entries = table.readAll(loader::entry);
        if (!loader.mistyped.isEmpty()) {
            table.context()
                    .notice(
                            0,
                            message(
                                    "limits.checkDigitFails",
                                    loader.mistyped.size(),
                                    loader.mistyped.stream()
                                            .limit(MOST_NUMBERS_SHOWN)
                                            .collect(joining(", ")),
                                    loader.mistyped.size() > MOST_NUMBERS_SHOWN ? message("limits.andOthers") : ""));
        }
        return entries;
    }

    private NameEntry entry(RowCells cells) {
        String name = Stream.of(Field.NAME, Field.ANALYTE, Field.COMMODITY)
                .map(cells::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        if (name.isEmpty()) {
            cells.problem(Field.NAME, message("limits.blankName"));
        }
        String sameAs = cells.text(Field.SAME_AS);
        String earlier = sameAs.isEmpty() ? null : meanings.putIfAbsent(List.of(kind(cells), Names.fold(name)), sameAs);
        if (earlier != null && !Spelling.ofFood(earlier).equals(Spelling.ofFood(sameAs))) {
            cells.problem(Field.SAME_AS, message("limits.nameContradicted", name, earlier));
        }
        cells.refuseErrors(List.of(Field.NAME, Field.SAME_AS, Field.KIND_OF));
        Map<String, List<String>> otherNames = new LinkedHashMap<>();
        otherNames.put("", LimitFileLoader.aliases(cells.text(Field.ALIASES)));
        languages.forEach((position, language) ->
                otherNames.put(language, LimitFileLoader.aliases(cells.row().cell(position))));
        List<String> codes = new ArrayList<>();
        Stream.of(Field.CODE, Field.ANALYTE_CODE, Field.COMMODITY_CODE, Field.EU_CODE, Field.CODEX_CODE)
                .forEach(field -> codes.addAll(LimitFileLoader.aliases(cells.text(field))));
        for (String number : LimitFileLoader.aliases(cells.text(Field.CAS))) {
            CasNumber.inItsOwnColumn(number).ifPresentOrElse(codes::add, () -> {
                if (Character.isDigit(number.charAt(0))) {
                    mistyped.add(number + " on line " + cells.line());
                }
            });
        }
        return new NameEntry(
                kind(cells),
                name,
                otherNames,
                codes,
                cells.text(Field.SAME_AS),
                new NameEntry.FoodRelations(
                        cells.text(Field.KIND_OF),
                        cells.text(Field.MADE_FROM),
                        LimitFileLoader.aliases(cells.text(Field.CODEX_GROUP))),
                LimitFileLoader.aliases(cells.text(Field.VARIETIES)));
    }

    private static NameKind kind(RowCells cells) {
        NameKind stated = cells.read(
                Field.KIND,
                text -> Names.constant(
                        NameKind.class,
                        Names.fold(text).replace("analyte", "substance").replace("commodity", "food")));
        if (stated != null) {
            return stated;
        }
        if (!cells.text(Field.ANALYTE, Field.CAS).isEmpty()) {
            return NameKind.SUBSTANCE;
        }
        return cells.text(Field.COMMODITY).isEmpty() ? NameKind.ANY : NameKind.FOOD;
    }
}
