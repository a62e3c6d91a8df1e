package org.limen.output.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.risk.RiskStudy;
import org.limen.domain.text.Memo;
import org.limen.domain.uncertainty.Assessment;
import org.limen.input.files.Resources;
import org.limen.input.files.Source;
import org.limen.output.certificate.ExportCertificate;
import org.limen.output.certificate.Printable;
import org.limen.output.wording.Phrasebook;
import org.limen.problem.Problem;

/** Self-contained HTML. */
public final class Pages {

    /** The place in a certificate or notice where the register can later mark it as withdrawn. */
    public static final String STATUS_SLOT = "<div id=\"status\"></div>";

    /** The style sheet, which every page holds so that it needs no other file. */
    public static final String STYLE = "<style>\n" + Resources.text(Pages.class, "style.css") + "</style>";

    /** The style sheet of a certificate or notice. */
    public static final String DOCUMENT_STYLE = "<style>\n" + Resources.text(Pages.class, "document.css") + "</style>";

    /** In a run with this many results or more, only what needs action carries its arithmetic. */
    public static final int MOST_EXPLAINED = 500;

    private static final int MOST_UNFOLDED = 20;
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Pages.class.getClassLoader(), "org.limen.templates");

    private static final Memo<String, Phrasebook> WORDS = new Memo<>(language ->
            Phrasebook.of("desk", language, null).withTranslationsOf(Phrasebook.of("certificate", language, null)));

    private Pages() {}

    /** Fills a template. */
    public static String render(String template, Map<String, Object> parameters) {
        StringOutput page = new StringOutput();
        TEMPLATES.render(template + ".jte", parameters, page);
        return page.toString().stripLeading();
    }

    /** Writes the report of a run, however few its samples. */
    public static void batch(Decisions decisions, String file, Map<String, String> provenance, OutputStream out)
            throws IOException {
        Writer page = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        TEMPLATES.render(
                "report/batch.jte",
                Map.of("decisions", decisions, "file", Source.shortName(file), "provenance", provenance),
                new WriterOutput(page));
        page.flush();
    }

    /**
     * Returns a document's page.
     *
     * @param seal the key of the phrase that says whether it is sealed
     */
    public static String document(Printable document, String seal) {
        return render(
                document instanceof ExportCertificate ? "document/export" : "document/certificate",
                Map.of("document", document, "seal", seal));
    }

    /** Returns the budgets and trends of some methods. */
    public static String uncertainty(List<Assessment> methods, List<Problem> problems) {
        return render("report/uncertainty", Map.of("methods", methods, "problems", problems));
    }

    /** Returns the plots and tables of a study of risks. */
    public static String risk(RiskStudy study) {
        return render("report/risk", Map.of("study", study));
    }

    /** Returns problems in the order of the file. */
    public static List<Problem> byLine(List<Problem> problems) {
        return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }

    /** A consignment in a report, which may be the first of those that are cleared or of those that are not. */
    public record ListedConsignment(Consignment consignment, boolean startsASection) {}

    /** Returns the consignments as a report lists them. */
    public static Iterable<ListedConsignment> listed(Decisions decisions) {
        return () -> {
            AtomicReference<@Nullable Boolean> section = new AtomicReference<>();
            return bySeverity(decisions)
                    .map(one -> new ListedConsignment(
                            one, !Objects.equals(section.getAndSet(one.cleared()), one.cleared())))
                    .iterator();
        };
    }

    /** Returns the consignments with the most severe action first. */
    public static Stream<Consignment> bySeverity(Decisions decisions) {
        List<Consignment> all = decisions.consignments();
        Map<String, List<Integer>> places = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(place -> all.get(place).action()));
        return Stream.concat(decisions.summary().actions().keySet().stream(), places.keySet().stream())
                .distinct()
                .flatMap(action -> places.getOrDefault(action, List.of()).stream())
                .toList()
                .stream()
                .map(all::get);
    }

    /** Returns a certificate or notice with a line on top that says what has become of it. */
    public static String withStatus(String page, String status) {
        return page.replace(STATUS_SLOT, render("document/status", Map.of("status", status)));
    }

    /** Returns the words of pages in one of the languages that Limen ships. */
    public static Phrasebook words(String language) {
        return WORDS.get(language);
    }

    /** Returns the results of a long screen in which nothing was found and nothing is amiss. A page folds them away. */
    public static Set<ResultDecision> foldedAway(SampleDecision sample) {
        return sample.results().stream()
                .filter(result -> sample.results().size() > MOST_UNFOLDED
                        && result.value() == null
                        && result.cleared()
                        && result.doubts().isEmpty()
                        && result.warnings().isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
