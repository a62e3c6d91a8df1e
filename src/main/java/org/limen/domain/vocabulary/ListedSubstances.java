package org.limen.domain.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.problem.Problem;

/**
 * The substances of a table. A row meets one by its name or an alias, by another spelling of those, by a synonym or a
 * CAS number from the lists of names, or by the short name of a residue whose definition stands in its name.
 */
public final class ListedSubstances implements ListedNames {
    private final KnownSubstances known;
    private final NameIndex index = new NameIndex();
    private final Map<String, ResidueName> residues = new HashMap<>();
    private final Map<String, Set<String>> byIdentity = new HashMap<>();
    private final Map<String, Set<String>> byShortName = new HashMap<>();
    private final Map<String, Set<String>> bySum = new HashMap<>();
    private final Map<String, Set<String>> kindsByWhole = new HashMap<>();
    private final SumsOfALaw sums;
    private final Memo<String, SubstanceMatch> matches = new Memo<>(this::search);

    /** How a name meets the table. */
    public enum MatchedBy {
        NOTHING,
        NAME,
        SPELLING,
        SYNONYM,
        CAS_NUMBER,
        /** The row names a sum, and the table defines it. */
        SUM,
        /** The row names a sum, and the table names the substance that its law defines as that sum. */
        DEFINITION,
        /** The row names only the substance that a defined residue is called after. */
        SHORT_NAME,
        /** The row names an isomer or a form of the table's residue. */
        KIND;

        /** A sum, its parent and its isomers are different results, though one entry serves them all. */
        boolean isTheSameThing() {
            return compareTo(DEFINITION) < 0;
        }
    }

    /** The keys of the substances that a name means, and how it does. */
    public record SubstanceMatch(Set<String> keys, MatchedBy by) {}

    ListedSubstances(Collection<Term> terms, NameLists lists, String law) {
        this.known = lists.substances();
        terms.forEach(this::add);
        this.sums = new SumsOfALaw(lists, law);
    }

    /** Returns the sums that Limen knows, as they bear on this table. */
    public SumsOfALaw sums() {
        return sums;
    }

    /** Returns the keys of another residue of the table that takes in all of a substance's isomers. */
    public Set<String> withAllIsomers(String text) {
        Set<String> own = match(text).keys;
        return Stream.concat(Stream.of(text), known.wholeOf(text).stream())
                .flatMap(name -> byShortName.getOrDefault(known.identity(name), Set.of()).stream())
                .filter(key ->
                        !own.contains(key) && !requireNonNull(residues.get(key)).goesBeyondItsParent())
                .collect(Collectors.toSet());
    }

    /** Returns the table's names for what a substance is a kind of, and for its own kinds. */
    public List<String> relatives(String text) {
        String identity = known.identity(text);
        return Stream.concat(
                        known.wholeOf(text).stream().filter(this::knows),
                        kindsByWhole.getOrDefault(identity, Set.of()).stream())
                .toList();
    }

    /** Returns an analyte's key. It comes from the name, so that a code or alias on one row serves all its rows. */
    public static String keyOf(Term analyte) {
        return Spelling.ofSubstance(analyte.base().isEmpty() ? analyte.names().get(0) : analyte.base());
    }

    /** Returns what a name or code means in the table. */
    public SubstanceMatch match(String text) {
        return matches.get(text);
    }

    @Override
    public boolean knows(String text) {
        return !match(text).keys.isEmpty();
    }

    @Override
    public NameIndex index() {
        return index;
    }

    /** Returns the main name that the lists have for a substance; for one that they lack, the text itself. */
    public String mainName(String text) {
        return known.mainName(text);
    }

    /** Says that a name is not in a table, under the name that a list has for it too. */
    public String notListed(String name, String table) {
        String main = known.mainName(name);
        return Spelling.ofSubstance(main).equals(Spelling.ofSubstance(name))
                ? index.notListed(name, table)
                : Problem.quote(name) + " stands for " + Problem.quote(main) + ", and " + index.notListed(main, table);
    }

    /**
     * Returns the whole name of the residue that a short name or an isomer was taken for, if that residue is more than
     * it.
     */
    public Optional<String> widerResidue(String text) {
        SubstanceMatch match = match(text);
        if (match.by == MatchedBy.KIND) {
            return known.wholeOf(text);
        }
        return match.by == MatchedBy.SHORT_NAME && !text.endsWith(")")
                ? match.keys.stream()
                        .map(residues::get)
                        .filter(ResidueName::goesBeyondItsParent)
                        .map(ResidueName::plain)
                        .findFirst()
                : Optional.empty();
    }

    @Override
    public boolean covers(String broad, String narrow) {
        return !Collections.disjoint(match(broad).keys, match(narrow).keys);
    }

    /** A parent compound keeps an identity of its own, since a sample may have rows for both it and its sum. */
    @Override
    public List<Identity> identify(String text) {
        SubstanceMatch match = match(text);
        String written = Names.fold(text);
        String main = Names.fold(known.mainName(text));
        List<String> names = List.of(written, main);
        String id = main;
        if (match.keys.size() == 1 && match.by.isTheSameThing()) {
            String key = match.keys.iterator().next();
            List<String> listed = List.copyOf(index.namesOf(key));
            id = listed.get(0);
            names = match.by == MatchedBy.NAME
                    ? listed
                    : Stream.of(List.of(written), listed, names)
                            .flatMap(List::stream)
                            .toList();
        }
        return List.of(new Identity(id, written, names.stream().distinct().toList(), known.synonyms(text)));
    }

    private void add(Term term) {
        String key = keyOf(term);
        index.add(key, term);
        ResidueName residue = ResidueName.of(term.name());
        if (!term.base().equals(residue.plain())) {
            residue = new ResidueName(residue.plain(), term.base());
        }
        residues.put(key, residue);
        for (String name : term.names()) {
            register(byIdentity, ResidueName.of(name).plain(), key);
        }
        for (String name : residue.shortNames()) {
            register(byShortName, name, key);
            register(bySum, name, key);
        }
        residue.calledTheSumOf().ifPresent(name -> register(bySum, name, key));
        known.wholeOf(residue.base())
                .ifPresent(whole -> kindsByWhole
                        .computeIfAbsent(known.identity(whole), absent -> new LinkedHashSet<>())
                        .add(term.names().get(0)));
    }

    private void register(Map<String, Set<String>> keys, String name, String key) {
        Stream.concat(
                        Stream.of(name)
                                .filter(text -> CasNumber.find(text).isEmpty())
                                .map(known::identity),
                        known.casNumber(name).stream())
                .forEach(sign -> keys.computeIfAbsent(sign, absent -> new LinkedHashSet<>(2))
                        .add(key));
    }

    private SubstanceMatch search(String text) {
        if (index.isEmpty() || index.knows(text)) {
            return new SubstanceMatch(index.meanings(text), index.isEmpty() ? MatchedBy.NOTHING : MatchedBy.NAME);
        }
        String plain = ResidueName.of(text).plain();
        ResidueName residue = ResidueName.of(known.mainName(plain));
        MatchedBy byName = residue.plain().equals(plain) ? MatchedBy.SPELLING : MatchedBy.SYNONYM;
        return only(
                        byIdentity.get(known.identity(plain)),
                        CasNumber.find(plain).isEmpty() ? byName : MatchedBy.CAS_NUMBER)
                .or(() -> only(known.casNumber(plain).map(byIdentity::get).orElse(null), MatchedBy.CAS_NUMBER))
                .or(() -> Stream.concat(residue.calledTheSumOf().stream(), residue.shortNames().stream())
                        .flatMap(name -> among(bySum, name, MatchedBy.SUM).stream())
                        .findFirst())
                .or(() -> among(byShortName, plain, MatchedBy.SHORT_NAME))
                .or(() -> Optional.of(residue)
                        .filter(own -> own.isDefined() && !own.goesBeyondItsParent())
                        .flatMap(own -> among(byIdentity, own.base(), MatchedBy.SPELLING)))
                .or(() -> sums.parentOf(residue).flatMap(parent -> among(byIdentity, parent, MatchedBy.DEFINITION)))
                .or(() -> known.wholeOf(plain)
                        .flatMap(whole -> among(byIdentity, whole, MatchedBy.KIND)
                                .or(() -> among(byShortName, whole, MatchedBy.KIND))))
                .orElse(new SubstanceMatch(Set.of(), MatchedBy.NOTHING));
    }

    private Optional<SubstanceMatch> among(Map<String, Set<String>> keys, String name, MatchedBy by) {
        return only(keys.get(known.identity(name)), by)
                .or(() -> only(known.casNumber(name).map(keys::get).orElse(null), by));
    }

    /** What leads to several substances means none of them. */
    private static Optional<SubstanceMatch> only(@Nullable Set<String> keys, MatchedBy by) {
        return keys != null && keys.size() == 1 ? Optional.of(new SubstanceMatch(keys, by)) : Optional.empty();
    }
}
