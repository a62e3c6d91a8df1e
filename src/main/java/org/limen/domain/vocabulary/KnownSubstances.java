package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.domain.text.Names;

/**
 * The substances in the lists of names. Lists have mistakes, so a name or CAS number that one list gives to two
 * substances counts for neither, and nor do two CAS numbers for one substance.
 */
public final class KnownSubstances {
    /** Stands for the owner of a name that a list gives to more than one substance. */
    private static final String SEVERAL = "";

    private final Map<String, Synonyms> bySpelling = new HashMap<>();
    private final Map<String, List<String>> namesByCas = new HashMap<>();
    private final Map<String, Set<String>> casByShortName = new HashMap<>();

    private final Map<String, String> wholes = new HashMap<>();

    /** The names of one substance, the main one first. */
    private record Synonyms(Set<String> names, Set<String> casNumbers) {
        String main() {
            return names.iterator().next();
        }
    }

    KnownSubstances(List<List<NameEntry>> files) {
        for (List<NameEntry> rows : files) {
            Map<String, String> owners = new HashMap<>();
            for (NameEntry row : rows) {
                String owner = Spelling.ofSubstance(row.name());
                row.aliases()
                        .forEach(alias -> owners.merge(
                                alias.toLowerCase(Locale.ROOT),
                                owner,
                                (first, second) -> first.equals(second) ? first : SEVERAL));
            }
            rows.forEach(row -> add(row, alias -> !SEVERAL.equals(owners.get(alias.toLowerCase(Locale.ROOT)))));
        }
    }

    /** Returns the main name of the substance that goes by a name, a code or a CAS number; else the text itself. */
    String mainName(String text) {
        String name = CasNumber.find(text)
                .map(namesByCas::get)
                .map(names -> names.get(0))
                .orElse(text);
        Synonyms known = bySpelling.get(Spelling.ofSubstance(name));
        return known == null ? text : known.main();
    }

    /** Returns the spelling that all of a substance's names lead to. */
    String identity(String text) {
        return Spelling.ofSubstance(mainName(text));
    }

    /** Returns the CAS number that a text is, or that its substance has. */
    Optional<String> casNumber(String text) {
        return CasNumber.find(text).or(() -> {
            String spelling = Spelling.ofSubstance(text);
            Synonyms known = bySpelling.get(spelling);
            Set<String> numbers = known == null || known.casNumbers.isEmpty()
                    ? casByShortName.getOrDefault(spelling, Set.of())
                    : known.casNumbers;
            return numbers.size() == 1 ? numbers.stream().findFirst() : Optional.empty();
        });
    }

    /** Returns the residue that a substance is an isomer or a form of. */
    Optional<String> wholeOf(String text) {
        return Optional.ofNullable(wholes.get(identity(text)));
    }

    /** Returns all that a substance is called, folded. */
    List<String> synonyms(String text) {
        Synonyms known = bySpelling.get(identity(text));
        return known == null
                ? List.of()
                : Stream.concat(known.names.stream(), casNumber(text).stream())
                        .map(Names::fold)
                        .toList();
    }

    private void add(NameEntry row, Predicate<String> isItsAlone) {
        Synonyms known = synonymsOf(row.sameAs().isEmpty() ? row.name() : row.sameAs());
        List<String> texts = new ArrayList<>(List.of(row.name()));
        row.aliases().stream().filter(isItsAlone).forEach(texts::add);
        CasNumber.find(row.sameAs()).ifPresent(texts::add);
        if (!row.relations().kindOf().isEmpty()) {
            wholes.put(Spelling.ofSubstance(known.main()), row.relations().kindOf());
        }
        for (String text : texts) {
            CasNumber.find(text).ifPresentOrElse(number -> addCas(number, row.name(), known), () -> join(known, text));
        }
    }

    private void addCas(String number, String name, Synonyms known) {
        known.casNumbers.add(number);
        namesByCas.computeIfAbsent(number, absent -> new ArrayList<>(1)).add(name);
        if (name.endsWith("isomers)")) {
            casByShortName
                    .computeIfAbsent(Spelling.ofSubstance(ResidueName.of(name).base()), absent -> new HashSet<>())
                    .add(number);
        }
    }

    private Synonyms synonymsOf(String name) {
        return bySpelling.computeIfAbsent(
                Spelling.ofSubstance(name),
                absent -> new Synonyms(new LinkedHashSet<>(List.of(name)), new LinkedHashSet<>(2)));
    }

    @SuppressWarnings("ReferenceEquality") // Two sets of synonyms are one only if they are the same object.
    private void join(Synonyms known, String name) {
        known.names.add(name);
        Synonyms earlier = bySpelling.put(Spelling.ofSubstance(name), known);
        if (earlier != null && earlier != known) {
            known.names.addAll(earlier.names);
            known.casNumbers.addAll(earlier.casNumbers);
            earlier.names.forEach(other -> bySpelling.put(Spelling.ofSubstance(other), known));
        }
    }
}
