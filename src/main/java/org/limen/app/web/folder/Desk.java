package org.limen.app.web.folder;

import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.app.documents.DocumentService;
import org.limen.app.export.ExportAssessor;
import org.limen.app.export.ExportService;
import org.limen.app.records.RegisterService;
import org.limen.decision.Decisions;
import org.limen.engine.policy.PackLocator;
import org.limen.input.files.Source;
import org.limen.output.certificate.Authority;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;

/** All that the routes work with. */
public final class Desk implements AutoCloseable {
    private final Register register;
    private final Clock clock;
    private final DeskFolder folder;
    private final DeskMarkets markets;
    private final Uploads uploads;
    private final Path authorityFile;

    /** Admitted requests wait here for a core, so that few hold their decisions in memory at once. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private volatile SoftReference<Map.Entry<String, Decisions>> lastRead = new SoftReference<>(null);

    /** Opens a desk in a folder. The authority's file need not exist. */
    public Desk(Path home, Path authorityFile, Register register, Clock clock) {
        this.register = register;
        this.clock = clock;
        this.authorityFile = authorityFile;
        this.folder = new DeskFolder(home, PackLocator.standard(), clock);
        this.markets = new DeskMarkets(home.resolve("markets"), register, clock);
        this.uploads = new Uploads(clock);
    }

    /** Returns its register. */
    public Register register() {
        return register;
    }

    /** Returns its clock. */
    public Clock clock() {
        return clock;
    }

    /** Returns the day. */
    public LocalDate today() {
        return LocalDate.now(clock);
    }

    /** Returns its packs and tables. */
    public DeskFolder folder() {
        return folder;
    }

    /** Returns its markets. */
    public DeskMarkets markets() {
        return markets;
    }

    /** Returns its senders' layouts. */
    public SenderLayouts layouts() {
        return new SenderLayouts(register, clock);
    }

    /** Returns the files that wait for confirmation. */
    public Uploads uploads() {
        return uploads;
    }

    /** Returns the service that records and describes. */
    public RegisterService records() {
        return new RegisterService(register, clock);
    }

    /** Returns the service that shows and checks documents. */
    public DocumentService documents() {
        return new DocumentService(register, clock);
    }

    /** Returns the service that takes the steps of declared consignments in a user's name. */
    public ExportService exports(String user) {
        return new ExportService(register, new DeskSources(this, null), user, clock);
    }

    /** Returns the service that says how declared consignments stand. */
    public ExportAssessor assessor() {
        return new ExportAssessor(register, new DeskSources(this, null), clock);
    }

    /** Returns the same, as if an edition were in force. */
    public ExportAssessor assessorWith(DeskMarkets.Edition edition) {
        return new ExportAssessor(register, new DeskSources(this, edition), clock);
    }

    /** Returns who issues documents, as the file says now. */
    public Authority authority() {
        return Files.exists(authorityFile) ? Authority.read(authorityFile) : Authority.NONE;
    }

    /** Opens the files of a job: first those that came with the request, then the markets' and the folder's. */
    public Function<String, Source> files(List<Source> sent) {
        return name -> sent.stream()
                .filter(file -> file.name().equals(name))
                .findFirst()
                .or(() -> markets.open(name))
                .orElseGet(() -> folder.open(name));
    }

    /**
     * Returns a run's decisions. The last that were read are kept, since an officer opens one run's consignments in
     * turn.
     */
    public Decisions decisions(RegisterRecord run) {
        Map.Entry<String, Decisions> last = lastRead.get();
        if (last != null && last.getKey().equals(run.hash())) {
            return last.getValue();
        }
        Decisions decisions = onACore(() -> register.decisions(run));
        lastRead = new SoftReference<>(Map.entry(run.hash(), decisions));
        return decisions;
    }

    /** Does work that needs a core and memory. It must not wait for the register's lock. */
    public <T> T onACore(Supplier<T> work) {
        cores.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            cores.release();
        }
    }

    @Override
    public void close() {
        uploads.close();
        register.close();
    }
}
