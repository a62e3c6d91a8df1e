package org.limen.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limen.decision.Decisions;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.text.Digest;
import org.limen.text.Names;

/** An append-only, hash-chained store in one SQLite file. Safe for use by several threads and processes. */
public final class Register implements AutoCloseable {

    private static final String SEARCH = """
            SELECT record.*, item.*,
                   (SELECT later.id FROM record later
                    WHERE later.supersedes <> 0 AND later.supersedes IN (record.id, record.run)) AS superseded_by
            FROM item JOIN record ON record.id = item.record
            WHERE (?1 = '' OR item.sample = ?1 COLLATE NOCASE)
              AND (?2 = '' OR item.lot = ?2 COLLATE NOCASE)
              AND (?3 = '' OR instr(item.date, ?3) = 1 OR instr(record.recorded_at, ?3) = 1)
              AND (?4 = '' OR item.action = ?4 COLLATE NOCASE)
            ORDER BY item.record DESC, item.position
            LIMIT ?5
            """;

    private final Database database;

    private Register(Database database) {
        this.database = database;
    }

    /** Opens a register, and creates it if there is none. */
    public static Register create(Path file) {
        Database database = new Database(file);
        try {
            if (!Schema.isCurrent(database)) {
                database.transaction(() -> {
                    Schema.migrate(database);
                    return database;
                });
            }
            return new Register(database);
        } catch (ProblemException e) {
            database.close();
            throw e;
        }
    }

    /** Opens a register that must exist. */
    public static Register open(Path file) {
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            throw new ProblemException(file.toString(), 0, "there is no such register; check the name");
        }
        return create(file);
    }

    /** Returns a record, if there is one with that number. */
    public Optional<RegisterRecord> find(long id) {
        return database.query("SELECT * FROM record WHERE id = ?", RegisterRecord::read, id).stream()
                .findFirst();
    }

    /** Returns a record. */
    public RegisterRecord get(long id) {
        return find(id).orElseThrow(() -> database.problem("there is no record " + id + "; see 'limen register list'"));
    }

    /** Returns the samples, lots and documents that match, the latest first. */
    public List<Listing> search(Listing.Query query) {
        return database.query(
                SEARCH,
                row -> new Listing(
                        row.getLong("id"),
                        row.getString("kind"),
                        row.getString("recorded_at"),
                        row.getString("recorded_by"),
                        row.getString("policy"),
                        Listing.IndexEntry.read(row),
                        row.getLong("superseded_by") == 0 ? null : row.getLong("superseded_by")),
                query.sample(),
                query.lot(),
                query.date(),
                query.action(),
                query.most());
    }

    /** Returns the record that corrects a run, or the run that a document attests. */
    public Optional<Long> supersededBy(RegisterRecord record) {
        return database
                .query(
                        "SELECT id FROM record WHERE supersedes <> 0 AND supersedes = ?",
                        row -> row.getLong(1),
                        record.isRun() ? record.id() : record.about().run())
                .stream()
                .findFirst();
    }

    /** Returns a run's decisions. */
    public Decisions decisions(RegisterRecord run) {
        if (!run.isRun()) {
            throw database.problem("record " + run.id() + " is a " + run.about().kind()
                    + "; its decisions are in record " + run.about().run());
        }
        return StoredForm.readDecisions(file(run.contents().content()));
    }

    /** Returns a certificate or notice as it was issued. */
    public String document(RegisterRecord document) {
        return new String(file(document.contents().content()), UTF_8);
    }

    /** Returns all that is stored of a run, and refuses one that was altered. */
    public RunContent content(RegisterRecord run) {
        BadValueException.require(isIntact(run), "it was altered");
        Map<String, byte[]> files = new TreeMap<>();
        run.fileHashes().forEach((name, hash) -> files.put(name, file(hash)));
        return new RunContent(
                StoredForm.readJob(run.contents().job()),
                StoredForm.readPack(file(run.contents().pack())),
                files,
                decisions(run));
    }

    /** Returns one of the files that a run read. */
    public byte[] input(RegisterRecord run, String name) {
        String hash = run.fileHashes().get(name);
        if (hash == null) {
            throw database.problem("record " + run.id() + " has no file " + Problem.quote(name) + "; "
                    + Names.choices(name, run.fileHashes().keySet()));
        }
        return file(hash);
    }

    /** Returns the numbers of all runs. */
    public List<Long> runs() {
        return database.query(
                "SELECT id FROM record WHERE kind = ? ORDER BY id", row -> row.getLong(1), RegisterRecord.RUN);
    }

    @Override
    public void close() {
        database.close();
    }

    /** Returns a stored file, which is checked against its hash on every reading. */
    byte[] file(String hash) {
        return database
                .query(
                        "SELECT content FROM file WHERE hash = ?",
                        row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                        hash)
                .stream()
                .filter(content -> Digest.of(content).equals(hash))
                .findFirst()
                .orElseThrow(
                        () -> database.problem("a stored file is missing or altered; run 'limen register verify'"));
    }

    /** Stores a file, once however many records have it, and returns its hash. */
    String keep(byte[] content) {
        String hash = Digest.of(content);
        database.insert("INSERT OR IGNORE", "file", List.of(hash, content));
        return hash;
    }

    boolean isIntact(RegisterRecord record) {
        return record.hash().equals(record.digest(items(record.id())));
    }

    Optional<RegisterRecord> byRequest(String key) {
        return database
                .query("SELECT * FROM record WHERE request_key <> '' AND request_key = ?", RegisterRecord::read, key)
                .stream()
                .findFirst();
    }

    Optional<RegisterRecord> head() {
        return database.query("SELECT * FROM record ORDER BY id DESC LIMIT 1", RegisterRecord::read).stream()
                .findFirst();
    }

    List<Listing.IndexEntry> items(long id) {
        return database.query("SELECT * FROM item WHERE record = ? ORDER BY position", Listing.IndexEntry::read, id);
    }

    /** Adds a record with its hash, within the caller's transaction. */
    RegisterRecord append(RegisterRecord unhashed, List<Listing.IndexEntry> items) {
        database.insert(
                "INSERT",
                "record",
                Stream.concat(unhashed.columns().stream(), Stream.of(unhashed.digest(items)))
                        .toList());
        for (int position = 0; position < items.size(); position++) {
            database.insert(
                    "INSERT",
                    "item",
                    Stream.concat(Stream.of(unhashed.id(), position), items.get(position).columns().stream())
                            .toList());
        }
        return get(unhashed.id());
    }

    Database database() {
        return database;
    }
}
