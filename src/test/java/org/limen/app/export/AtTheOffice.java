package org.limen.app.export;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.domain.export.NameMatch;
import org.limen.domain.vocabulary.NameEntry.NameKind;
import org.limen.engine.export.ReportReading;

/** An export office of its own for each test. */
abstract class AtTheOffice {
    @TempDir
    Path folder;

    ExportOffice office;

    @BeforeEach
    void open() {
        office = new ExportOffice(folder, folder.resolve("register.db").toString());
    }

    @AfterEach
    void close() {
        office.close();
    }

    static ReportReading matching(String written, String meant) {
        return ReportReading.NONE.withNames(List.of(new NameMatch(NameKind.SUBSTANCE, written, meant)));
    }

    /** Records a run that nobody declared. */
    Cli decide(String results, Object... options) {
        return Cli.run(
                "decide",
                office.write("run.csv", results),
                List.of(options),
                "--register",
                folder.resolve("register.db"));
    }
}
