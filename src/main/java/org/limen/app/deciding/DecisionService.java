package org.limen.app.deciding;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Decisions;
import org.limen.domain.results.History;
import org.limen.domain.text.Memo;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.run.JobLoader;
import org.limen.engine.run.Run;
import org.limen.input.files.Source;
import org.limen.output.certificate.Authority;
import org.limen.output.certificate.DocumentWording;
import org.limen.register.InputSnapshot;
import org.limen.register.Register;
import org.limen.register.RunContent;
import org.limen.register.consignment.Filing;

/** Opens a job for deciding. */
public final class DecisionService {
    private final Function<String, Source> files;

    /** A run whose files are held on to, so that a register can keep exactly what was decided. */
    public static final class RecordableRun {
        private final Job job;
        private final Filing filing;
        private final InputSnapshot snapshot;
        private final @Nullable ExporterHistory history;
        private final Run run;
        private final Supplier<RunContent> content = Memo.once(this::collect);

        private RecordableRun(
                Job job,
                Filing filing,
                InputSnapshot snapshot,
                @Nullable ExporterHistory history,
                Supplier<Policy> policy) {
            this.job = job;
            this.filing = filing;
            this.snapshot = snapshot;
            this.history = history;
            this.run = new DecisionService(snapshot).open(job, policy, history == null ? History.UNKNOWN : history);
        }

        /** Returns the run, not yet decided. */
        public Run run() {
            return run;
        }

        /** Decides it, unless that is done, and returns all that a register keeps. */
        public RunContent decide() {
            return content.get();
        }

        /** Refuses to go on if the earlier outcomes that the rules read are no longer all that the register has. */
        public void requireCurrentHistory() {
            if (history != null) {
                history.requireCurrent();
            }
        }

        private RunContent collect() {
            Decisions decisions = run.collect();
            Pack pack = run.decider().policy().pack();
            Map<String, Source> files = new TreeMap<>(snapshot.files());
            if (history != null && pack.readsHistory()) {
                files.put(ExporterHistory.FILE, history.asAFile());
            }
            return new RunContent(job, filing, pack.allLayers(), files, decisions);
        }
    }

    /** Takes its files from the given place. */
    public DecisionService(Function<String, Source> files) {
        this.files = files;
    }

    /** Opens a job of any size. */
    public Run open(Job job, Supplier<Policy> policy) {
        return open(job, policy, History.UNKNOWN);
    }

    /** Opens a job for a document that no register is to hold. */
    public RecordableRun openToPrint(Job job, Filing filing, Supplier<Policy> policy) {
        return new RecordableRun(job, filing, new InputSnapshot(files), null, policy);
    }

    /**
     * Opens a job that is to be recorded, whose pack may read the register's earlier outcomes.
     *
     * @param supersedes the run that it corrects, which does not count among them, or 0
     */
    public RecordableRun openToRecord(
            Job job, Filing filing, Supplier<Policy> policy, Register register, long supersedes) {
        return new RecordableRun(
                job,
                filing,
                new InputSnapshot(files),
                ExporterHistory.of(register, run -> run != supersedes, filing),
                policy);
    }

    /** Opens a job whose pack may read some earlier outcomes. */
    public Run open(Job job, Supplier<Policy> policy, History history) {
        return new JobLoader(files, job.readOptions()).open(job, policy, history);
    }

    /**
     * Returns a job whose statements suit a document in the job's one or two languages: in the first of them that the
     * pack has throughout, or else in English. A language that neither the pack nor documents have is refused.
     */
    public static Job forDocuments(Job job, Pack pack, Authority authority) {
        List<String> wanted = DocumentWording.codes(job.language());
        if (wanted.size() != 1 || !Statements.has(pack, wanted.get(0))) {
            DocumentWording.of(job.language(), authority);
        }
        return job.inLanguage(wanted.stream()
                .filter(code -> Statements.hasAll(pack, code))
                .findFirst()
                .orElse(Statements.DEFAULT_LANGUAGE));
    }
}
