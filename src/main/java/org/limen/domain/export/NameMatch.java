package org.limen.domain.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.NameEntry;
import org.limen.domain.vocabulary.NameEntry.NameKind;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Substance;

/** Someone's word that a name in a report stands for another. Registers store it under these names. */
public record NameMatch(NameKind kind, String written, String meant) {

    /** Returns what a list of names says that its names stand for. Anything else that it says is left out. */
    public static List<NameMatch> in(List<NameEntry> list) {
        List<NameMatch> matches = new ArrayList<>();
        for (NameEntry entry : list) {
            String meant = entry.sameAs().isEmpty() ? entry.name() : entry.sameAs();
            Stream.concat(Stream.of(entry.name()), entry.aliases().stream())
                    .filter(name -> !Names.fold(name).equals(Names.fold(meant)))
                    .forEach(name -> matches.add(new NameMatch(entry.kind(), name, meant)));
        }
        return matches;
    }

    /** Returns what it says, however that is cased. */
    public List<String> identity() {
        return List.of(kind.toString(), Names.fold(written), Names.fold(meant));
    }

    /** Tells whether it is about a substance or a food, as a row names it. */
    public boolean isAbout(Named named) {
        boolean isOfItsKind = kind == NameKind.ANY || (kind == NameKind.SUBSTANCE) == (named instanceof Substance);
        return isOfItsKind && Names.fold(written).equals(Names.fold(named.name()));
    }
}
