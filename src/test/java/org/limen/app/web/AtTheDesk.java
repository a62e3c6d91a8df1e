package org.limen.app.web;

import static org.limen.app.web.StaffedDesk.AUDITOR;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A staffed desk for each test, with short ways to record results and read what became of them. */
abstract class AtTheDesk {
    static final String HEADER = "sample,analyte,result,unit,limit,exporter\n";

    @TempDir
    Path folder;

    StaffedDesk desk;

    @BeforeEach
    void open() {
        desk = new StaffedDesk(folder);
    }

    @AfterEach
    void close() {
        desk.close();
    }

    void record(String person, String query, String... rows) {
        desk.ask(person, "/decisions?policy=codex-export" + query, HEADER + String.join("\n", rows));
    }

    static String row(String sample, String result, String exporter) {
        return sample + ",Lead," + result + ",mg/kg,1," + exporter;
    }

    int post(String person, String path) {
        return desk.send(person, "/api" + path, "").statusCode();
    }

    String state(int consignment) {
        return desk.ask(AUDITOR, "/consignments/" + consignment, null)
                .at("/submissions/0/state")
                .asText();
    }

    String status(int document) {
        return desk.ask(AUDITOR, "/records/" + document, null).get("status").asText();
    }
}
