package org.limen.register.index;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.limen.io.files.Resources;
import org.limen.register.sql.Database;
import org.limen.text.Digest;

/** The tables of the index as a whole. */
public final class IndexTables {
    private static final List<String> TABLES = List.of("submission", "term", "tally", "step", "document", "rendition");

    private IndexTables() {}
    /** Makes them anew and empty, within the caller's transaction. */
    public static void create(Database database) {
        TABLES.forEach(table -> database.script("DROP TABLE IF EXISTS " + table));
        database.script(Resources.text(IndexTables.class, "index.sql"));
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
