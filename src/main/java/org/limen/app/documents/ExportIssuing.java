package org.limen.app.documents;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.LaboratorySample;
import org.limen.engine.export.JudgedReports;
import org.limen.output.certificate.ExportCertificate;
import org.limen.register.Listing.IndexEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;
import org.limen.register.consignment.Issuance;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.CheckedExport;
import org.limen.register.export.DeclaredStory;

/** Numbers, prints and records export certificates, within the caller's transaction. */
public final class ExportIssuing {
    private final Register register;
    private final RegisterWriter writer;
    private final DocumentRequest request;
    private final DocumentPrinter printer;

    /** Prepares to issue in a user's name, and refuses a language or a keystore that would not serve. */
    public ExportIssuing(Register register, DocumentRequest request, String user, Clock clock) {
        this.register = register;
        this.writer = new RegisterWriter(register, user, clock);
        this.request = request;
        this.printer = new DocumentPrinter(request, clock);
    }

    /**
     * Issues a certificate on a recorded checklist, which is met.
     *
     * @param replaced the certificate that it replaces, if any
     */
    public RegisterRecord issue(
            DeclaredStory story, RegisterRecord checklist, @Nullable StoryStep replaced, String reason) {
        CheckedExport checked = story.checked(checklist.id());
        JudgedReports judged = requireNonNull(checked.judged());
        Declaration declaration = checked.facts().declaration();
        DocumentNumber next = DocumentNumber.next(register, request.authority());
        Issuance issuance = new Issuance(
                next.number(),
                next.address(),
                checked.facts().date(),
                request.authority().name(),
                request.signatory(),
                checklist.id() + ", sha256:" + checklist.hash(),
                "",
                printer.isExample(
                        judged.policy(),
                        story.entry(checklist.id()).named().samples().stream()
                                .map(LaboratorySample::file)
                                .toList()),
                replaced == null ? null : new Issuance.Replacement(replaced.title(), reason),
                null);
        return writer.issue(
                register.get(story.submission().run()),
                new RegisterWriter.DocumentDraft(
                        StepKind.EXPORT_CERTIFICATE,
                        story.submission().subject(),
                        new IndexEntry(
                                declaration.reference(),
                                declaration.lot(),
                                issuance.date(),
                                judged.decision().action(),
                                true),
                        next.entry(replaced == null ? 0 : replaced.record(), issuance, checklist.id()),
                        printer.files(new ExportCertificate(checked, printer.letterhead(issuance)))),
                reason);
    }

    /** Returns a certificate, which the register then has in the languages asked for. */
    public RegisterRecord inItsLanguages(DeclaredStory story, StoryStep certificate) {
        return printer.inItsLanguages(
                register,
                writer,
                register.get(certificate.record()),
                issuance -> new ExportCertificate(story.checked(certificate.record()), printer.letterhead(issuance)));
    }
}
