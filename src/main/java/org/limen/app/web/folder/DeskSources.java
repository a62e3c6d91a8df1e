package org.limen.app.web.folder;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.app.export.ExportSources;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;

/** A desk's markets and packs, perhaps with an edition that is not yet in force. */
record DeskSources(Desk desk, DeskMarkets.@Nullable Edition edition) implements ExportSources {
    @Override
    public Set<String> marketIds() {
        return desk.markets().ids();
    }

    @Override
    public Market market(String id) {
        return edition != null && edition.market().equals(id)
                ? desk.markets().with(edition)
                : desk.markets().inForce(id);
    }

    @Override
    public Policy pack(String nameOrFolder) {
        return desk.folder().packOfAMarket(nameOrFolder);
    }

    @Override
    public Source open(String name) {
        return desk.files(edition == null ? List.of() : List.of(edition.file())).apply(name);
    }
}
