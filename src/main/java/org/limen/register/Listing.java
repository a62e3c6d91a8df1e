package org.limen.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.register.index.Criteria;

/**
 * One line of a search: a sample, a lot or a document, with its record.
 *
 * @param supersededBy the record that corrects this one's run or withdraws this document, if any
 */
public record Listing(
        long record,
        String kind,
        String recordedAt,
        String recordedBy,
        String policy,
        @JsonUnwrapped IndexEntry item,
        @Nullable Long supersededBy) {

    /**
     * What a record can be found by.
     *
     * @param sample empty for a lot as a whole
     */
    public record IndexEntry(String sample, String lot, String date, String action, boolean cleared) {

        static IndexEntry read(ResultSet row) throws SQLException {
            return new IndexEntry(
                    row.getString("sample"),
                    row.getString("lot"),
                    row.getString("date"),
                    row.getString("action"),
                    row.getString("cleared").equals("yes"));
        }

        List<Object> columns() {
            return List.of(sample, lot, date, action, cleared ? "yes" : "no");
        }
    }

    /**
     * What to search for; each criterion that is not empty must hold.
     *
     * @param date the sample's date or the day of recording, or a year or month such as 2026-03
     * @param consignments what the consignment must meet
     * @param skipped how many matches to pass over
     */
    public record Query(
            String sample, String lot, String date, String action, Criteria consignments, long skipped, int most) {
        /** Refuses a date that is none. */
        public Query {
            Criteria.requirePeriod(date);
        }
    }
}
