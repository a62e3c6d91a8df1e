package org.limen.app.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.Declaration;
import org.limen.domain.text.Digest;
import org.limen.output.OutputFormat;
import org.limen.output.report.html.Pages;
import org.limen.output.wording.Phrasebook;
import org.limen.problem.BadValueException;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.Issuance;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Stories;

/** Shows and checks the documents that a register holds. */
public final class DocumentService {
    private final Register register;
    private final Clock clock;

    /** Reads one register. */
    public DocumentService(Register register, Clock clock) {
        this.clock = clock;
        this.register = register;
    }

    /** Returns the record with a number, or for any other text the document that has it as its own number. */
    public RegisterRecord find(String numberOrRecord) {
        return register.get(
                numberOrRecord.matches("[1-9]\\d{0,17}")
                        ? Long.parseLong(numberOrRecord)
                        : register.documents()
                                .byNumber(numberOrRecord)
                                .orElseThrow(
                                        () -> new BadValueException(message("documents.notFound", numberOrRecord))));
    }

    /**
     * Returns a document's page, marked if it was withdrawn since. Without languages, it is the first that was issued.
     */
    public String page(RegisterRecord document, String languages) {
        String page = new String(stored(document, languages, OutputFormat.HTML), UTF_8);
        Optional<RegisterRecord> later = register.supersededBy(document).map(register::get);
        if (later.isEmpty()) {
            return page;
        }
        Phrasebook words = Phrasebook.of(
                "certificate",
                Phrasebook.SHIPPED.stream()
                        .filter(code -> page.contains("<html lang=\"" + code + "\""))
                        .findFirst()
                        .orElse(Phrasebook.ENGLISH),
                null);
        return Pages.withStatus(
                page,
                words.say(
                        later.get().isRun() ? "withdrawn.superseded" : "withdrawn",
                        later.get().id(),
                        later.get().correction().reason()));
    }

    /** Returns a document's PDF as it was issued, or its page as {@link #page} gives it. */
    public byte[] file(RegisterRecord document, String languages, OutputFormat format) {
        return format == OutputFormat.PDF
                ? stored(document, languages, format)
                : page(document, languages).getBytes(UTF_8);
    }

    /** Returns the status of the document whose public address ends in a token. */
    public Optional<DocumentStatus> byToken(String token) {
        return register.documents().byToken(token).map(register::get).map(this::status);
    }

    /** Returns the status of the document that has exactly this file. */
    public Optional<DocumentStatus> byFile(byte[] file) {
        return register.documents()
                .byFile(Digest.of(file))
                .map(register::get)
                .filter(register::isIntact)
                .map(this::status);
    }

    /** Returns a document's essentials, and whether it holds. */
    public DocumentStatus status(RegisterRecord document) {
        Submission submission =
                register.stories().submissionOf(document.id()).orElseThrow(() -> Stories.missing(document.id()));
        StoryStep step = register.stories().step(document.id()).orElseThrow();
        Optional<Issuance> issuance = document.documentEntry().map(DocumentEntry::issuance);
        Optional<String> since = register.supersededBy(document).map(later -> dayOf(register.get(later)));
        Optional<String> replacement =
                register.stories().of(submission).replacement(step).map(StoryStep::title);
        DocumentStatus.Validity withdrawn =
                replacement.isPresent() ? DocumentStatus.Validity.REPLACED : DocumentStatus.Validity.WITHDRAWN;
        Optional<ChecklistEntry> export = document.documentEntry()
                .map(DocumentEntry::checklist)
                .map(checklist -> register.get(checklist).entry(ChecklistEntry.class));
        Optional<Declaration> declared = export.map(ChecklistEntry::declaration);
        DocumentStatus.Validity standing =
                export.filter(entry -> entry.hasExpiredBy(LocalDate.now(clock))).isPresent()
                        ? DocumentStatus.Validity.EXPIRED
                        : DocumentStatus.Validity.IN_FORCE;
        return new DocumentStatus(
                step.title(),
                document.about().kind(),
                since.isEmpty() ? standing : withdrawn,
                issuance.map(Issuance::date).orElse(dayOf(document)),
                orNull(issuance.map(Issuance::authority).orElse("")),
                SubjectKeys.nameIn(step.subject()),
                orNull(declared.map(Declaration::commodity)
                        .orElse(submission.goods().commodity())),
                orNull(declared.map(Declaration::exporter)
                        .orElse(submission.goods().exporter())),
                export.map(DocumentStatus.CertifiedGoods::of).orElse(null),
                issuance.filter(Issuance::example).isPresent(),
                since.orElse(null),
                replacement.orElse(null),
                register.documents().renditions(document.id()).entrySet().stream()
                        .filter(file -> file.getKey().endsWith(".pdf"))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    /** Returns the languages of each of a document's PDFs, such as {@code es,en}. */
    public List<String> languagesOf(RegisterRecord document) {
        return register.documents().renditions(document.id()).keySet().stream()
                .filter(name -> name.endsWith(".pdf"))
                .map(name -> name.replace(".pdf", ""))
                .toList();
    }

    private byte[] stored(RegisterRecord document, String languages, OutputFormat format) {
        require(
                document.isDocument(),
                "documents.notADocument",
                document.id(),
                document.about().kind());
        return register.bytes(register.documents().renditions(document.id()).entrySet().stream()
                .filter(file -> languages.isEmpty()
                        ? file.getKey().endsWith("." + format)
                        : file.getKey().equals(languages + "." + format))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new BadValueException(message(
                        "documents.noRendition",
                        document.id(),
                        format,
                        languages.isEmpty() ? "" : message("documents.inLanguage", languages)))));
    }

    private static String dayOf(RegisterRecord record) {
        return record.authorship().recordedAt().substring(0, "YYYY-MM-DD".length());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
