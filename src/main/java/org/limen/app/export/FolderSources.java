package org.limen.app.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.app.editions.Editions;
import org.limen.domain.text.Memo;
import org.limen.engine.job.Market;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;
import org.limen.register.Register;

/** The markets of {@code LIMEN_MARKETS} and the usual packs, with the editions that a register has put in force. */
public final class FolderSources implements ExportSources {
    private final Map<String, Path> folders = new LinkedHashMap<>();
    private final Memo<String, Policy> packs =
            new Memo<>(name -> Policy.ofAnyKind(PackLocator.standard().layers(name)));
    private final Editions editions;
    private final Clock clock;

    /** Looks for markets in some further folders first. */
    public FolderSources(List<Path> first, Register register, Clock clock) {
        Market.foldersIn(first)
                .forEach(home -> folders.putIfAbsent(home.getFileName().toString(), home));
        this.editions = new Editions(register);
        this.clock = clock;
    }

    @Override
    public Set<String> marketIds() {
        return folders.keySet();
    }

    @Override
    public Market market(String id) {
        return editions.inForce(Market.read(requireNonNull(folders.get(id)), LocalDate.now(clock)));
    }

    @Override
    public Policy pack(String nameOrFolder) {
        return packs.get(nameOrFolder);
    }

    @Override
    public Source open(String name) {
        return editions.open(name).orElseGet(() -> Source.of(name));
    }
}
