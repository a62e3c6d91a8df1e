package org.limen.app;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.batch.Job;
import org.limen.batch.JobLoader;
import org.limen.batch.Run;
import org.limen.certificate.Authority;
import org.limen.certificate.DocumentWording;
import org.limen.consignment.Filing;
import org.limen.decision.Decisions;
import org.limen.io.files.Source;
import org.limen.policy.Messages;
import org.limen.policy.Pack;
import org.limen.policy.drools.Policy;
import org.limen.register.InputSnapshot;
import org.limen.register.RunContent;

/** Opens a job for deciding. */
public final class DecisionService {
    private final Function<String, Source> files;

    /** A run whose files are held on to, so that a register can keep exactly what was decided. */
    public static final class RecordableRun {
        private final Job job;
        private final InputSnapshot snapshot;
        private final Run run;

        private RecordableRun(Job job, InputSnapshot snapshot, Run run) {
            this.job = job;
            this.snapshot = snapshot;
            this.run = run;
        }

        /** Returns the run, not yet decided. */
        public Run run() {
            return run;
        }

        /** Decides it, and returns all that a register keeps. */
        public RunContent decide(Filing filing) {
            Decisions decisions = run.collect();
            return new RunContent(job, filing, run.decider().policy().pack().layers(), snapshot.files(), decisions);
        }
    }

    /** Takes its files from the given place. */
    public DecisionService(Function<String, Source> files) {
        this.files = files;
    }

    /** Opens a job of any size. */
    public Run open(Job job, Supplier<Policy> policy) {
        return new JobLoader(files, job.reading()).open(job, policy);
    }

    /** Opens a job that is to be recorded. */
    public RecordableRun openToRecord(Job job, Supplier<Policy> policy) {
        InputSnapshot snapshot = new InputSnapshot(files);
        return new RecordableRun(job, snapshot, new DecisionService(snapshot).open(job, policy));
    }

    /**
     * Returns a job whose statements suit a document in the job's one or two languages: in the first of them that the
     * pack has throughout, or else in English. A language that neither the pack nor documents have is refused.
     */
    public static Job forDocuments(Job job, Pack pack, Authority authority) {
        List<String> wanted = DocumentWording.codes(job.language());
        if (wanted.size() != 1 || !Messages.has(pack, wanted.get(0))) {
            DocumentWording.of(job.language(), authority);
        }
        return job.inLanguage(wanted.stream()
                .filter(code -> Messages.hasAll(pack, code))
                .findFirst()
                .orElse(Messages.DEFAULT_LANGUAGE));
    }
}
