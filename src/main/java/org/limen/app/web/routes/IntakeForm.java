package org.limen.app.web.routes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.folder.DeskFolder;
import org.limen.app.web.http.Call;
import org.limen.engine.job.Job;

/**
 * What the forms for new results offer.
 *
 * @param markets each market's title by its name
 * @param files the files in the desk's folder, by their role
 * @param key makes a double click one record
 */
public record IntakeForm(
        List<DeskFolder.Listed> packs,
        Map<String, String> markets,
        Map<String, List<String>> files,
        List<String> layouts,
        String key) {
    /** The fields of a result that is typed in. */
    public static final List<String> TYPED =
            List.of("sample", "commodity", "analyte", "result", "unit", "limit", "uncertainty");

    static IntakeForm of(Desk desk, Call call) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        Stream.of(Job.Role.values())
                .forEach(role -> files.put(role.toString(), desk.folder().files(role)));
        Map<String, String> markets = new LinkedHashMap<>();
        MarketRoutes.list(desk).markets().stream()
                .filter(market -> market.problem() == null)
                .forEach(market -> markets.put(market.id(), market.title()));
        return new IntakeForm(
                desk.folder().packs(),
                markets,
                files,
                desk.layouts().senders(call.caller()),
                UUID.randomUUID().toString());
    }
}
