package org.limen.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.limen.app.cli.Cli;

/** Files in a folder, decided from the command line as a desk would. */
public final class Workbench {
    /** An invented table of limits in mg/kg. */
    public static final String LIMITS = "analyte,limit,unit\nCaptan,0.2,mg/kg\nFolpet,0.1,mg/kg\nThiram,0.3,mg/kg\n";

    private final Path folder;

    public Workbench(Path folder) {
        this.folder = folder;
    }

    public Path write(String name, String text) {
        return Cli.write(folder, name, text);
    }

    public Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    /** Returns the options for a file that has neither limits nor units. */
    public List<Object> limitsAndUnit() {
        return List.of("--limits", write("limits.csv", LIMITS), "--unit", "mg/kg");
    }

    public Cli run(String table, String pack, Object... options) {
        return Cli.decide(write("results.csv", table), pack, options);
    }

    public DecisionsAssert decide(String table, String pack, Object... options) {
        return decide(write("results.csv", table), pack, options);
    }

    public DecisionsAssert decide(Path file, String pack, Object... options) {
        return new DecisionsAssert(Cli.decide(file, pack, options).decisions());
    }
}
