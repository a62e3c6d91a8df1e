package org.limen.app.export;

import java.util.Set;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;

/** Where markets, their tables and packs come from: the command line's folders, or a desk's. */
public interface ExportSources {

    /** Returns the names of the markets' folders. */
    Set<String> marketIds();

    /**
     * Returns a market as it is in force.
     *
     * @throws ProblemException if it cannot be read
     */
    Market market(String id);

    /** Returns a pack in force, by its name or its folder. */
    Policy pack(String nameOrFolder);

    /** Opens a file of a market, or of the vocabulary. */
    Source open(String name);
}
