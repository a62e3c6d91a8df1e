package org.limen.register;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.decision.Decisions;
import org.limen.domain.text.Names;
import org.limen.engine.policy.PackSource;
import org.limen.input.files.Source;
import org.limen.input.files.TemporaryFiles;
import org.limen.problem.ProblemException;
import org.limen.register.Listing.IndexEntry;
import org.limen.register.index.ConsignmentSearch;
import org.limen.register.index.DeclaredIndex;
import org.limen.register.index.DocumentIndex;
import org.limen.register.index.IndexTables;
import org.limen.register.index.Stories;
import org.limen.register.sql.Database;
import org.limen.register.sql.Dialect;

/**
 * An append-only, hash-chained store in an SQLite file or on PostgreSQL. Safe for use by several threads and processes.
 */
public final class Register implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private final String name;
    private final Database database;
    private final StoredFiles files;
    private final boolean isReadOnly;

    private Register(String name, Database database, boolean isReadOnly) {
        this.name = name;
        this.database = database;
        this.files = new StoredFiles(database);
        this.isReadOnly = isReadOnly;
    }

    /** Opens a register at a file's name or a {@code jdbc:postgresql:} address, and creates it if there is none. */
    public static Register create(String location) {
        return connect(location, true, PATIENCE);
    }

    /** Opens a register that must exist. */
    public static Register open(String location) {
        return connect(location, false, PATIENCE);
    }

    /** Returns the file of a register that is one. */
    public static Optional<Path> fileOf(String location) {
        return Dialect.of(location) == Dialect.SQLITE ? Optional.of(Path.of(location)) : Optional.empty();
    }

    static Register connect(String location, boolean mayCreate, Duration patience) {
        Optional<Path> file = fileOf(location);
        // An address may hold a password.
        String name = file.isPresent()
                ? location
                : location.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
        ProblemException missing = new ProblemException(name, 0, message("register.notFound"));
        if (!mayCreate && file.isPresent() && !Files.isRegularFile(file.get())) {
            throw missing;
        }
        Optional<Path> copy = file.filter(Register::isWriteProtected).map(Register::readableCopy);
        Register register = new Register(
                name, new Database(copy.map(Path::toString).orElse(location), name, patience), copy.isPresent());
        try {
            if (!mayCreate && Schema.format(register.database) == 0) {
                throw missing;
            }
            RecordIndexer indexer = new RecordIndexer(register, register.database);
            Schema.migrate(register.database, indexer::rebuild);
            if (!IndexTables.areCurrent(register.database)) {
                register.database.transaction(() -> {
                    indexer.rebuild();
                    return register;
                });
            }
            return register;
        } catch (RuntimeException e) {
            register.close();
            throw e;
        }
    }

    /** Returns what messages call it. */
    public String name() {
        return name;
    }

    /** Returns the number of its last record. */
    public long size() {
        return database.number("SELECT max(id) FROM record");
    }

    /** Returns a record, if there is one with that number. */
    public Optional<RegisterRecord> find(long id) {
        return database.first("SELECT * FROM record WHERE id = ?", RegisterRecord::read, id);
    }

    /** Returns a record. */
    public RegisterRecord get(long id) {
        return find(id).orElseThrow(() -> database.problem(message("register.noRecord", id)));
    }

    /** Returns the samples, lots and documents that match, the latest first. */
    public List<Listing> search(Listing.Query query) {
        return ItemSearch.search(database, query);
    }

    /** Returns the index of single consignments. */
    public Stories stories() {
        return new Stories(database);
    }

    /** Returns the index of declared consignments. */
    public DeclaredIndex declared() {
        return new DeclaredIndex(database);
    }

    /** Returns the search of consignments. */
    public ConsignmentSearch consignments() {
        return new ConsignmentSearch(database);
    }

    /** Returns the index of certificates and notices. */
    public DocumentIndex documents() {
        return new DocumentIndex(database);
    }

    /** Returns the record that corrects a run, or the first that withdraws a document or corrects its run. */
    public Optional<Long> supersededBy(RegisterRecord record) {
        return database.first(
                "SELECT id FROM record WHERE supersedes <> 0 AND supersedes IN (?, ?) ORDER BY id",
                row -> row.getLong(1),
                record.id(),
                record.about().run());
    }

    /** Returns a run's decisions. */
    public Decisions decisions(RegisterRecord run) {
        return StoredForm.readDecisions(
                files.open("decisions", requireRun(run).contents().content()));
    }

    /** Returns all that is stored of a run, and refuses one that was altered. */
    public RunContent content(RegisterRecord run) {
        require(isIntact(requireRun(run)), "register.wasAltered");
        Map<String, Source> inputs = new TreeMap<>();
        run.fileHashes().forEach((file, hash) -> inputs.put(file, files.open(file, hash)));
        return new RunContent(run.job(), run.filing(), pack(run), inputs, decisions(run));
    }

    /** Returns the pack that decided a run. */
    public List<PackSource> pack(RegisterRecord run) {
        return StoredForm.readPack(files.bytes(run.contents().pack()));
    }

    /** Returns one of a record's files. */
    public Source file(RegisterRecord record, String file) {
        String hash = record.fileHashes().get(file);
        if (hash == null) {
            throw database.problem(message(
                    "register.noFile",
                    record.id(),
                    file,
                    Names.choices(file, record.fileHashes().keySet())));
        }
        return files.open(file, hash);
    }

    /** Returns a small stored file, which is checked against its hash. */
    public byte[] bytes(String hash) {
        return files.bytes(hash);
    }

    /** Returns the numbers of all records of one kind, the oldest first. */
    public List<Long> numbersOf(String kind) {
        return database.query("SELECT id FROM record WHERE kind = ? ORDER BY id", row -> row.getLong(1), kind);
    }

    /** Tells whether a record has the hash that it was written with. */
    public boolean isIntact(RegisterRecord record) {
        return record.hash().equals(record.digest(items(record.id())));
    }

    /** Does all of some work or none of it, while nobody else adds a record. */
    public <T> T transaction(Supplier<T> work) {
        if (isReadOnly) {
            throw database.problem(message("register.readOnly"));
        }
        return database.transaction(work);
    }

    /** Makes the index anew from the records, and returns their number. */
    public long reindex() {
        return transaction(() -> {
            new RecordIndexer(this, database).rebuild();
            return size();
        });
    }

    @Override
    public void close() {
        database.close();
    }

    Optional<RegisterRecord> byRequest(String key) {
        return database.first(
                "SELECT * FROM record WHERE request_key <> '' AND request_key = ?", RegisterRecord::read, key);
    }

    Optional<RegisterRecord> head() {
        return database.first("SELECT * FROM record ORDER BY id DESC LIMIT 1", RegisterRecord::read);
    }

    List<IndexEntry> items(long id) {
        return database.query("SELECT * FROM item WHERE record = ? ORDER BY position", IndexEntry::read, id);
    }

    /** Adds a record as it is, within the caller's transaction. */
    void insert(RegisterRecord record, List<IndexEntry> items) {
        database.insert(
                "record",
                Stream.concat(record.columns().stream(), Stream.of(record.hash()))
                        .toArray());
        try (Database.Inserts rows = database.inserts()) {
            for (int position = 0; position < items.size(); position++) {
                rows.add(
                        "item",
                        Stream.concat(Stream.of(record.id(), position), items.get(position).columns().stream())
                                .toArray());
            }
        }
    }

    Database database() {
        return database;
    }

    StoredFiles files() {
        return files;
    }

    private RegisterRecord requireRun(RegisterRecord record) {
        if (!record.isRun()) {
            throw database.problem(message(
                    "register.notARun",
                    record.id(),
                    record.about().kind(),
                    record.about().run() == 0
                            ? message("register.hasNoDecisions")
                            : message(
                                    "register.decisionsElsewhere",
                                    record.about().run())));
        }
        return record;
    }

    private static boolean isWriteProtected(Path file) {
        return Files.isRegularFile(file)
                && !(Files.isWritable(file)
                        && Files.isWritable(file.toAbsolutePath().resolveSibling("")));
    }

    /** Migrating and the write-ahead log both write, so an archived register is read from a copy. */
    private static Path readableCopy(Path file) {
        try {
            Path copy = TemporaryFiles.create();
            for (String ending : List.of("", "-wal")) {
                Path part = Path.of(file + ending);
                if (Files.exists(part)) {
                    TemporaryFiles.deleteAtExit(Path.of(copy + ending));
                    try (OutputStream out = Files.newOutputStream(Path.of(copy + ending))) {
                        Files.copy(part, out);
                    }
                }
            }
            return copy;
        } catch (IOException e) {
            throw ProblemException.of(file.toString(), e);
        }
    }
}
