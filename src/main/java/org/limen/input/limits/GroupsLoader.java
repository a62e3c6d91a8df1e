package org.limen.input.limits;

import java.util.ArrayList;
import java.util.List;
import org.limen.domain.vocabulary.Membership;
import org.limen.domain.vocabulary.Term;
import org.limen.input.columns.Field;
import org.limen.input.rows.MappedTable;

/** Reads a table of commodities and their groups. */
public final class GroupsLoader {
    private GroupsLoader() {}

    /** Reads a table with a row for each commodity, or for each group with its members as prose. */
    public static List<Membership> load(MappedTable table) {
        List<Membership> memberships = new ArrayList<>();
        table.readAll(cells -> {
            String language = cells.conventions().language();
            String group = cells.text(Field.PARENT);
            if (cells.text(Field.MEMBERS).isEmpty()) {
                String name = cells.text(Field.COMMODITY);
                List<String> aliases = LimitFileLoader.aliases(cells.text(Field.ALIASES));
                memberships.add(new Membership(
                        new Term(name, cells.text(Field.COMMODITY_CODE), aliases, name, language), group, true));
            }
            return cells.read(Field.MEMBERS, prose -> {
                MemberProse.read(
                        prose,
                        group,
                        (member, parent) -> memberships.add(
                                new Membership(new Term(member, "", List.of(), member, language), parent, true)));
                return prose;
            });
        });
        return memberships;
    }
}
