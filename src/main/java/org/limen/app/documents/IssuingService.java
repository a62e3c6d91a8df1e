package org.limen.app.documents;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.editions.Editions;
import org.limen.decision.LotDecision;
import org.limen.domain.text.Names;
import org.limen.output.certificate.Authority;
import org.limen.output.certificate.ConformityDocument;
import org.limen.register.DocumentEntry;
import org.limen.register.Listing.IndexEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.Issuance;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Stories;

/** Issues and withdraws certificates and notices. Each call is one transaction. */
public final class IssuingService {
    private final Register register;
    private final RegisterWriter writer;
    private final Clock clock;

    /** Works in a user's name. */
    public IssuingService(Register register, String user, Clock clock) {
        this.register = register;
        this.writer = new RegisterWriter(register, user, clock);
        this.clock = clock;
    }

    /**
     * Issues the certificate or notice for a sample or lot of a run, or returns the one in force. Either way, the
     * register then has it in the languages asked for.
     *
     * @throws ConflictException if the consignment's story bars a certificate, or its market has a new edition
     */
    public RegisterRecord issue(long runId, String name, DocumentRequest request) {
        return issue(runId, name, request, () -> new Editions(register).requireCurrent(register.get(runId)));
    }

    /**
     * The same for a caller that has the market at hand, and checks it itself; that runs only before a new certificate.
     */
    public RegisterRecord issue(long runId, String name, DocumentRequest request, Runnable check) {
        RegisterRecord run = register.get(runId);
        ConformityDocument subject = ConformityDocument.of(register.decisions(run), name);
        DocumentPrinter printer = new DocumentPrinter(request, clock);
        boolean isExample = printer.isExample(subject.policy(), run.fileHashes().values());
        return register.transaction(() -> {
            writer.requireCurrent(run);
            Submission submission = register.stories()
                    .submission(runId, SubjectKeys.of(subject.consignment()))
                    .orElseThrow(() -> Stories.missing(runId));
            return new Issuing(run, subject, submission, request, printer).complete(isExample, check);
        });
    }

    /** Withdraws one document, and returns the record of that. */
    public RegisterRecord withdraw(RegisterRecord document, String reason) {
        require(
                document.isDocument(),
                "documents.notADocument",
                document.id(),
                document.about().kind());
        require(!reason.isBlank(), "documents.withdrawalWithoutReason");
        return register.transaction(() -> {
            register.supersededBy(document).ifPresent(later -> {
                throw new ConflictException(message("documents.alreadyWithdrawn", later));
            });
            return writer.withdraw(document, reason);
        });
    }

    /** One request for a document, with the story as it stands. */
    private final class Issuing {
        private final RegisterRecord run;
        private final ConformityDocument subject;
        private final Submission submission;
        private final ConsignmentStory story;
        private final DocumentRequest request;
        private final DocumentPrinter printer;
        private final StepKind kind;
        private final Issuance.@Nullable OfficersDecision officers;

        Issuing(
                RegisterRecord run,
                ConformityDocument subject,
                Submission submission,
                DocumentRequest request,
                DocumentPrinter printer) {
            this.run = run;
            this.subject = subject;
            this.submission = submission;
            this.story = register.stories().of(submission);
            this.request = request;
            this.printer = printer;
            Issuance.OfficersDecision decision =
                    story.officersDecision(submission).orElse(null);
            this.kind = subject.isCertificate(decision) ? StepKind.CERTIFICATE : StepKind.NOTICE;
            this.officers = decision == null || decision.cleared() == (kind == StepKind.CERTIFICATE) ? decision : null;
        }

        RegisterRecord complete(boolean isExample, Runnable check) {
            if (kind == StepKind.CERTIFICATE) {
                story.requireCertifiable(submission);
            }
            Optional<StoryStep> earlier = story.predecessor(submission, subject.key());
            if (earlier.isPresent()
                    && earlier.get().submission() == submission.id()
                    && earlier.get().kind() == kind) {
                StoryStep same = earlier.get();
                if (story.isInForce(same)
                        && (request.reason().isEmpty() || request.reason().equals(same.text()))) {
                    return printer.inItsLanguages(
                            register,
                            writer,
                            register.get(same.record()),
                            issuance -> printer.statement(subject, run.job(), run.filing(), issuance));
                }
                ConflictException.require(
                        !request.reason().isEmpty() || story.wasDecidedSince(same),
                        "documents.replacesWithdrawn",
                        same.title());
            }
            require(earlier.isPresent() || request.reason().isEmpty(), "documents.nothingToReplace");
            if (kind == StepKind.CERTIFICATE) {
                check.run();
            }
            Issuance.Replacement replacement = earlier.map(
                            old -> new Issuance.Replacement(old.title(), reasonToReplace(old)))
                    .orElse(null);
            String reason = replacement == null ? "" : replacement.reason();
            earlier.filter(story::isInForce).ifPresent(old -> writer.withdraw(register.get(old.record()), reason));
            if (story.isCondemned(submission) && story.overtaking(submission).isEmpty()) {
                // A notice is an officer's word that the goods are not cleared, which no certificate on earlier results
                // may outlast.
                story.certificatesInForce(submission).stream()
                        .filter(old -> !earlier.equals(Optional.of(old)))
                        .forEach(old -> writer.withdraw(
                                register.get(old.record()), "Record " + run.id() + " does not clear it"));
            }
            DocumentEntry entry = entry(earlier.map(StoryStep::record).orElse(0L), replacement, isExample);
            LotDecision lot = subject.lot();
            IndexEntry item = new IndexEntry(
                    subject.isOfALot() ? "" : subject.name(),
                    lot == null ? "" : lot.lot(),
                    subject.dates(),
                    subject.action(),
                    kind == StepKind.CERTIFICATE);
            return writer.issue(
                    run,
                    new RegisterWriter.DocumentDraft(
                            kind,
                            subject.key(),
                            item,
                            entry,
                            printer.files(printer.statement(subject, run.job(), run.filing(), entry.issuance()))),
                    reason);
        }

        private DocumentEntry entry(long replaces, Issuance.@Nullable Replacement replacement, boolean isExample) {
            Authority authority = request.authority();
            DocumentNumber next = DocumentNumber.next(register, authority);
            return next.entry(
                    replaces,
                    new Issuance(
                            next.number(),
                            next.address(),
                            LocalDate.now(clock).toString(),
                            authority.name(),
                            request.signatory(),
                            run.id() + ", sha256:" + run.hash(),
                            story.submissions().stream()
                                    .findFirst()
                                    .map(first -> first.goods().name())
                                    .filter(name -> !Names.idKey(name)
                                            .equals(Names.idKey(
                                                    submission.goods().name())))
                                    .orElse(""),
                            isExample,
                            replacement,
                            officers),
                    null);
        }

        /**
         * The reason is the one given, else that of the withdrawal, else that of the officers, else the further
         * analysis.
         */
        private String reasonToReplace(StoryStep old) {
            return Stream.of(
                            Optional.of(request.reason()),
                            register.supersededBy(register.get(old.record()))
                                    .map(later ->
                                            register.get(later).correction().reason()),
                            story.officersDecision(submission).map(Issuance.OfficersDecision::reason))
                    .flatMap(Optional::stream)
                    .filter(reason -> !reason.isEmpty())
                    .findFirst()
                    .orElseGet(() -> request.wording().inline("replaces.furtherResults"));
        }
    }
}
