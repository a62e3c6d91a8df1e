package org.limen.register.index;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.limen.domain.text.Digest;
import org.limen.input.files.Resources;
import org.limen.problem.ProblemException;
import org.limen.register.sql.Database;

/** The tables of the index as a whole. */
public final class IndexTables {
    private static final List<String> TABLES =
            List.of("submission", "term", "tally", "step", "document", "rendition", "index_version");

    /**
     * To be raised whenever the index would come out otherwise, as when names are folded differently or a state is
     * added.
     */
    private static final String VERSION = "3";

    private IndexTables() {}

    /** Makes them anew and empty, within the caller's transaction. */
    public static void create(Database database) {
        TABLES.forEach(table -> database.script("DROP TABLE IF EXISTS " + table));
        database.script(Resources.text(IndexTables.class, "index.sql"));
        database.insert("index_version", VERSION);
    }

    /** Tells whether the index was made as this release makes it. */
    public static boolean areCurrent(Database database) {
        try {
            return database.first("SELECT version FROM index_version", row -> row.getString(1))
                    .equals(Optional.of(VERSION));
        } catch (ProblemException noSuchTable) {
            return false;
        }
    }

    /** Returns a figure that two indexes share only if they have the same rows, in whatever order. */
    public static BigInteger checksum(Database database) {
        return TABLES.stream()
                .map(table -> database.fold(
                        "SELECT * FROM " + table, row -> digest(table, row), BigInteger.ZERO, BigInteger::add))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger digest(String table, ResultSet row) throws SQLException {
        Digest digest = new Digest().add(table);
        for (int column = row.getMetaData().getColumnCount(); column > 0; column--) {
            digest.add(String.valueOf(row.getString(column)));
        }
        return new BigInteger(digest.hex(), 16);
    }
}
