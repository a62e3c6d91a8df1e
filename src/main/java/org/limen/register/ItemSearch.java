package org.limen.register;

import java.util.List;
import org.limen.register.index.Criteria;
import org.limen.register.sql.Conditions;
import org.limen.register.sql.Database;

/** Finds the samples, lots and documents that records name. */
final class ItemSearch {
    private static final String ITEMS = """
            SELECT record.id, record.kind, record.recorded_at, record.recorded_by, record.policy, item.*,
                   (SELECT min(later.id) FROM record later
                    WHERE later.supersedes <> 0 AND later.supersedes IN (record.id, record.run)) AS superseded_by
            FROM item JOIN record ON record.id = item.record
            """;
    private static final String OF_THE_ITEM = """
            submission.run = CASE WHEN record.kind = 'run' THEN record.id ELSE record.run END
            AND submission.subject = CASE WHEN record.kind = 'export-certificate' THEN record.subject
                WHEN item.lot = '' THEN 'sample:' || item.sample ELSE 'lot:' || item.lot END
            """;

    private ItemSearch() {}

    static List<Listing> search(Database database, Listing.Query query) {
        Conditions conditions = new Conditions()
                .andIfGiven("lower(item.sample) = lower(?)", query.sample())
                .andIfGiven("lower(item.lot) = lower(?)", query.lot())
                .andIfGiven(
                        "item.date LIKE ? OR record.recorded_at LIKE ?",
                        query.date().isEmpty() ? "" : query.date() + "%")
                .andIfGiven("lower(item.action) = lower(?)", query.action());
        if (!query.consignments().equals(Criteria.NONE)) {
            Conditions consignment = query.consignments().addTo(new Conditions().and(OF_THE_ITEM));
            conditions.and("EXISTS (SELECT 1 FROM submission WHERE " + consignment + ")", consignment.arguments());
        }
        return database.query(
                ITEMS + "WHERE " + conditions + " ORDER BY item.record DESC, item.position LIMIT " + query.most()
                        + " OFFSET " + query.skipped(),
                row -> new Listing(
                        row.getLong("id"),
                        row.getString("kind"),
                        row.getString("recorded_at"),
                        row.getString("recorded_by"),
                        row.getString("policy"),
                        Listing.IndexEntry.read(row),
                        row.getLong("superseded_by") == 0 ? null : row.getLong("superseded_by")),
                conditions.arguments());
    }
}
