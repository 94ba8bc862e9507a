package in.casmail.storage.feed;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import in.casmail.storage.query.Where;
import in.casmail.storage.sql.Text;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * One search of a feed. It is led by the narrowest index that its filters allow, and the other filters are hidden from
 * the planner, which knows too little of the data to choose.
 */
final class FeedQuery {
    /** A reference with more addresses than this is common enough to be found by walking the feed. */
    private static final int FEW_ADDRESSES = 100;

    private final Handle sql;
    private final String table;
    private final String row;
    private final String tenant;
    private final Where filters;

    /** Each is one range of an index. */
    private final List<Where> ranges;

    private final boolean byAddress;

    /**
     * @param row the table's name in the conditions, beside {@code a} for the address
     * @param ranges those that hold all matches, for when neither a reference nor a forwarder is sought
     */
    FeedQuery(Handle sql, String table, String row, String tenant, Where filters, List<Where> ranges) {
        this(sql, table, row, tenant, filters, ranges, false);
    }

    private FeedQuery(
            Handle sql, String table, String row, String tenant, Where filters, List<Where> ranges, boolean byAddress) {
        this.sql = sql;
        this.table = table;
        this.row = row;
        this.tenant = tenant;
        this.filters = filters;
        this.ranges = ranges;
        this.byAddress = byAddress;
    }

    FeedQuery of(@Nullable String reference, @Nullable String forwardedBy) {
        Where byForwarder = new Where().equal(row + ".forwarder", Sequencer.forwarder(forwardedBy));
        Where all = filters.and(byForwarder).equal("a.reference", reference);
        if (reference != null) {
            List<String> ids = addressesOf(reference);
            if (ids.size() <= FEW_ADDRESSES) {
                List<Where> few = ids.isEmpty()
                        ? List.of()
                        : List.of(new Where().and(row + ".address_id IN (<ids>)", "ids", ids));
                return new FeedQuery(sql, table, row, tenant, all, few, true);
            }
        }
        return new FeedQuery(sql, table, row, tenant, all, forwardedBy == null ? ranges : List.of(byForwarder), false);
    }

    private List<String> addressesOf(String reference) {
        return sql.select(
                        "SELECT id FROM addresses WHERE tenant = ? AND reference = ? LIMIT ?",
                        tenant,
                        Text.storable(reference),
                        FEW_ADDRESSES + 1)
                .mapTo(String.class)
                .list();
    }

    /** In one statement, so that all ranges are seen at one moment. */
    <T> List<Placed<T>> page(String columns, Window window, RowMapper<T> item) {
        if (ranges.isEmpty()) {
            return List.of();
        }
        String ending = (window.newestFirst() ? " DESC" : "") + " LIMIT " + window.limit();
        Where within = within(window);
        String select = "SELECT " + columns + ", " + row + ".place, a.reference";
        String parts = ranges.stream()
                .map(range -> "SELECT * FROM (" + select + from(range, within) + " ORDER BY " + row + ".place" + ending
                        + ") AS part")
                .collect(joining(" UNION ALL "));
        return bind(parts + " ORDER BY place" + ending, within)
                .map((found, context) -> new Placed<>(
                        found.getLong("place"),
                        found.getString("address_id"),
                        found.getString("reference"),
                        item.map(found, context)))
                .list();
    }

    /** Stops counting at {@code most}. */
    long count(int most) {
        Where within = within(new Window(null, true, most));
        long found = 0;
        for (Where range : ranges) {
            // The order keeps PostgreSQL on the index.
            String rows = "SELECT 1" + from(range, within) + " ORDER BY " + row + ".place DESC LIMIT " + most;
            found += bind("SELECT count(*) FROM (" + rows + ") AS part", within)
                    .mapTo(long.class)
                    .one();
        }
        return Math.min(most, found);
    }

    private Where within(Window window) {
        long beyond = requireNonNullElse(window.beyond(), window.newestFirst() ? Long.MAX_VALUE : Long.MIN_VALUE);
        Where within = new Where()
                .equal(row + ".feed_tenant", tenant)
                .and(row + ".place " + (window.newestFirst() ? "<" : ">") + " :beyond", "beyond", beyond);
        return (byAddress ? within.unindexed() : within).and(filters.unindexed());
    }

    private String from(Where range, Where within) {
        // To SQLite, CROSS says which table to begin with.
        return " FROM " + table + " " + row + " CROSS JOIN addresses a WHERE a.id = " + row + ".address_id AND "
                + range.and(within).text();
    }

    private Query bind(String statement, Where within) {
        return ranges.stream().reduce(within, Where::and).bind(sql.createQuery(statement));
    }
}
