package org.limen.app.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.engine.job.Job;
import org.limen.input.files.ExampleFiles;
import org.limen.input.files.Source;
import org.limen.output.OutputFormat;
import org.limen.output.certificate.Authority;
import org.limen.output.certificate.Certificate;
import org.limen.output.certificate.ConformityDocument;
import org.limen.output.certificate.Letterhead;
import org.limen.output.certificate.Printable;
import org.limen.output.certificate.pdf.PdfRenderer;
import org.limen.output.certificate.pdf.PdfSeal;
import org.limen.output.report.html.Pages;
import org.limen.problem.BadValueException;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;
import org.limen.register.RunContent;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.Issuance;

/** Makes the files of a certificate or notice. */
public final class DocumentPrinter {
    private final DocumentRequest request;
    private final Clock clock;
    private final @Nullable PdfSeal seal;

    /** Prepares to print, and refuses a language or a keystore that would not serve. */
    public DocumentPrinter(DocumentRequest request, Clock clock) {
        this.request = request;
        this.clock = clock;

        request.wording();
        this.seal = sealOf(request.authority(), clock);
    }

    /** Refuses an authority whose keystore would not serve. */
    public static void check(Authority authority, Clock clock) {
        sealOf(authority, clock);
    }

    private static @Nullable PdfSeal sealOf(Authority authority, Clock clock) {
        Path keystore = authority.keystore();
        return keystore == null ? null : PdfSeal.open(keystore, PdfSeal.password(), clock.instant());
    }

    /** Returns the page or the PDF of a document that no register holds. It is marked so. */
    public byte[] unrecorded(RunContent run, String subject, OutputFormat format) {
        Issuance issuance = new Issuance(
                "",
                "",
                LocalDate.now(clock).toString(),
                request.authority().name(),
                request.signatory(),
                "",
                "",
                isExample(
                        run.decisions().policy(),
                        run.files().values().stream().map(Source::digest).toList()),
                null,
                null);
        Certificate document =
                statement(ConformityDocument.of(run.decisions(), subject), run.job(), run.filing(), issuance);
        return format == OutputFormat.PDF ? pdf(document) : page(document);
    }

    /** Tells whether any of a run, or the authority, is invented. */
    boolean isExample(PolicyStamp policy, Collection<String> fileHashes) {
        MarketStamp market = policy.market();
        return request.authority().invented()
                || (market != null && market.invented())
                || policy.name().endsWith("-example")
                || fileHashes.stream().anyMatch(ExampleFiles::holds);
    }

    /** Returns the files of a recorded document by name, the page first. */
    Map<String, Source> files(Printable document) {
        Map<String, Source> files = new LinkedHashMap<>();
        BiConsumer<OutputFormat, byte[]> add =
                (format, bytes) -> files.put(request.fileName(format), Source.of(request.fileName(format), bytes));
        add.accept(OutputFormat.HTML, page(document));
        try {
            add.accept(OutputFormat.PDF, pdf(document));
        } catch (BadValueException noFontForIt) {
            if (request.needsPdf()) {
                throw noFontForIt;
            }
        }
        return files;
    }

    /** A second language is the same document, with the same number, date and address. */
    RegisterRecord inItsLanguages(
            Register register, RegisterWriter writer, RegisterRecord document, Function<Issuance, Printable> content) {
        Set<String> stored = register.documents().renditions(document.id()).keySet();
        if (stored.contains(request.fileName(request.needsPdf() ? OutputFormat.PDF : OutputFormat.HTML))) {
            return document;
        }
        Issuance issuance = document.documentEntry()
                .map(DocumentEntry::issuance)
                .orElseThrow(() -> new ConflictException(message("documents.issuedByEarlierRelease", document.id())));
        ConflictException.require(
                issuance.authority().equals(request.authority().name()),
                "documents.otherAuthority",
                issuance.number(),
                issuance.authority().isEmpty()
                        ? message("documents.withoutAuthority")
                        : message("documents.byAuthority", issuance.authority()));
        Map<String, Source> files = files(content.apply(issuance));
        files.keySet().removeAll(stored);
        writer.addRenditions(document, files);
        return document;
    }

    Certificate statement(ConformityDocument subject, Job job, Filing filing, Issuance issuance) {
        return new Certificate(
                subject,
                new Certificate.RunCircumstances(
                        job.language(),
                        job.settings(),
                        filing.details(),
                        job.files(Job.Role.LIMITS).stream()
                                .map(Source::shortName)
                                .toList()),
                letterhead(issuance));
    }

    Letterhead letterhead(Issuance issuance) {
        return new Letterhead(request.authority(), issuance, request.wording());
    }

    private byte[] page(Printable document) {
        return Pages.document(document, seal == null ? "unsealed" : "sealed.page")
                .getBytes(UTF_8);
    }

    private byte[] pdf(Printable document) {
        byte[] pdf = PdfRenderer.render(
                Pages.document(document, seal == null ? "unsealed" : "sealed"),
                request.authority().fonts(),
                document.letterhead().issuance().address());
        return seal == null ? pdf : seal.seal(pdf, request.authority().name(), clock.instant());
    }
}
