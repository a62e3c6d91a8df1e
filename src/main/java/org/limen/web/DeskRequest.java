package org.limen.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.limen.app.DecisionRequest;
import org.limen.batch.Job;
import org.limen.io.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.report.json.Json;
import org.limen.report.text.TerminalText;
import org.limen.text.Digest;
import org.limen.text.Names;

/**
 * What a request asks for, whether it came from a form or from a program.
 *
 * @param name the name of the results
 * @param options the values given for each parameter
 */
record DeskRequest(String name, Source results, Map<String, List<String>> options, String user) {

    static final List<String> PARAMETERS = List.of(
            "policy",
            "name",
            "limits",
            "groups",
            "names",
            "definitions",
            "methods",
            "plan",
            "column",
            "ignore",
            "sample",
            "unit",
            "sheet",
            "date",
            "lang",
            "decimalMark",
            "dateOrder",
            "encoding",
            "wide",
            "explain",
            "supersedes",
            "reason");

    /** Takes an upload under a name that cannot be taken for a path or a sheet. */
    static DeskRequest of(String name, byte[] content, Map<String, List<String>> options, String user) {
        String plain =
                TerminalText.safe(Source.shortName(name)).replace('#', '_').strip();
        String usable = plain.isEmpty() ? "results" : plain;
        return new DeskRequest(usable, Source.of(usable, content), options, user);
    }

    String option(String parameter) {
        return all(parameter).stream().findFirst().orElse("");
    }

    List<String> all(String parameter) {
        return options.getOrDefault(parameter, List.of()).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    boolean flag(String parameter) {
        return !option(parameter).isEmpty() && Names.yes(option(parameter));
    }

    Job job(DeskFolder folder, LocalDate today) {
        DecisionRequest request = new DecisionRequest();
        for (Job.Role role : Job.Role.values()) {
            all(role.toString()).forEach(file -> request.file(role, folder.path(role, file)));
        }
        for (String mapping : all("column").stream().flatMap(String::lines).toList()) {
            String[] sides = mapping.split("=", 2);
            BadValueException.require(
                    sides.length == 2,
                    Problem.quote(mapping) + " is not a mapping; write field=Header, as in result=Gehalt");
            request.column(sides[0].strip(), sides[1].strip());
        }
        all("ignore").stream().flatMap(String::lines).map(String::strip).forEach(request::ignore);
        return request.sample(orNull("sample"))
                .sheet(orNull("sheet"))
                .unit(orNull("unit"))
                .decimalMark(orNull("decimalMark"))
                .dateOrder(orNull("dateOrder"))
                .encoding(orNull("encoding"))
                .wide(flag("wide"))
                .date(orNull("date"))
                .language(orNull("lang"))
                .explain(true)
                .job(name, today);
    }

    /** Returns what tells this request from a different one under the same idempotency key. */
    String digest() {
        return new Digest()
                .add(name)
                .add(Digest.of(results.head(Integer.MAX_VALUE)))
                .add(Json.line(new TreeMap<>(options)))
                .hex();
    }

    private @Nullable String orNull(String parameter) {
        return option(parameter).isEmpty() ? null : option(parameter);
    }
}
