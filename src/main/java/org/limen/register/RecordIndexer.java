package org.limen.register;

import java.util.Map;
import java.util.Optional;
import org.limen.decision.Decisions;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.index.IndexTables;
import org.limen.register.index.IndexWriter;
import org.limen.register.index.Stories;
import org.limen.register.sql.Database;

/** Tells an index what each record means for it. */
final class RecordIndexer {
    /** The attribute by which a rendition names its document. */
    static final String DOCUMENT = "document";

    private final Register register;
    private final Database target;
    private final IndexWriter index;
    private final Stories stories;

    /** Reads a register's chain into the index in a database, which may be another. */
    RecordIndexer(Register register, Database target) {
        this.register = register;
        this.target = target;
        this.index = new IndexWriter(target);
        this.stories = new Stories(target);
    }

    /** Makes the whole index anew. A record that was altered is left out, for verification to name. */
    void rebuild() {
        IndexTables.create(target);
        for (long id = 1, last = register.size(); id <= last; id++) {
            RegisterRecord record = register.find(id).filter(register::isIntact).orElse(null);
            if (record != null && !record.isRun()) {
                add(record);
            } else if (record != null) {
                decisionsOf(record).ifPresent(decisions -> add(record, decisions));
            }
        }
    }

    void add(RegisterRecord run, Decisions decisions) {
        index.add(new IndexWriter.IndexedRun(
                run.id(),
                run.authorship().recordedAt(),
                run.authorship().recordedBy(),
                run.correction().supersedes(),
                run.filing(),
                decisions));
    }

    /** Adds any record but a run. */
    void add(RegisterRecord record) {
        if (record.about().kind().equals(RegisterRecord.RENDITION)) {
            index.addRenditions(Long.parseLong(record.attribute(DOCUMENT)), record.id(), record.fileHashes());
        }
        StepKind.ofRecord(record.about().kind()).ifPresent(kind -> {
            if (kind == StepKind.DECLARATION && record.about().run() == 0) {
                addStep(record, kind, index.start(step(record, kind, 0, "")));
            } else {
                submissionOf(record).ifPresent(submission -> addStep(record, kind, submission));
            }
        });
    }

    private void addStep(RegisterRecord record, StepKind kind, Submission submission) {
        Optional<DocumentEntry> entry = record.documentEntry();
        String title = String.join(", ", record.fileHashes().keySet());
        if (kind.isDocument()) {
            // The first release numbered a document by its record.
            title = entry.map(known -> known.issuance().number()).orElse(String.valueOf(record.id()));
            index.addDocument(
                    record.id(),
                    entry.map(DocumentEntry::series).orElse(""),
                    entry.map(DocumentEntry::serial).orElse(record.id()),
                    title,
                    entry.map(DocumentEntry::token).orElse(""));
            index.addRenditions(
                    record.id(),
                    record.id(),
                    entry.isPresent()
                            ? record.fileHashes()
                            : Map.of("en.html", record.contents().content()));
        }
        if (kind == StepKind.REPORT) {
            title = Source.shortName(record.attribute(StoredForm.REPORT_FILE));
        }
        if (kind == StepKind.CHECKLIST) {
            ChecklistEntry checklist = record.entry(ChecklistEntry.class);
            index.restate(submission, checklist);
            title = checklist.state().toString();
        }
        index.add(step(record, kind, submission.id(), title), submission);
    }

    private static StoryStep step(RegisterRecord record, StepKind kind, long submission, String title) {
        return new StoryStep(
                record.id(),
                submission,
                kind,
                record.about().subject(),
                record.authorship().recordedAt(),
                record.authorship().recordedBy(),
                record.correction().reason(),
                title,
                record.documentEntry()
                        .map(DocumentEntry::replaces)
                        .orElse(record.correction().supersedes()));
    }

    private Optional<Submission> submissionOf(RegisterRecord step) {
        if (step.correction().supersedes() != 0) {
            return stories.submissionOf(step.correction().supersedes());
        }
        return stories.submission(
                step.about().run(),
                register.items(step.id()).stream()
                        .findFirst()
                        .filter(item -> !SubjectKeys.isDeclared(step.about().subject()))
                        .map(item -> SubjectKeys.of(item.lot(), item.sample()))
                        .orElse(step.about().subject()));
    }

    private Optional<Decisions> decisionsOf(RegisterRecord run) {
        try {
            return Optional.of(register.decisions(run));
        } catch (ProblemException | BadValueException altered) {
            return Optional.empty();
        }
    }
}
