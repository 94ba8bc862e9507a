package in.casmail.storage.address;

import in.casmail.storage.query.Where;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.time.Clock;
import java.util.List;

/** Lists the addresses that a caller may see. */
final class AddressList {
    private final Database database;
    private final AddressRows rows;
    private final Clock clock;

    AddressList(Database database, AddressRows rows, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.clock = clock;
    }

    Addresses.Page page(Reach reach, AddressFilter filter, int limit, long offset) {
        Where where = new Where()
                .and(AddressRows.LIVE, "now", Micros.now(clock))
                .equal("tenant", reach.tenant())
                .equal("paused", filter.paused())
                .equal("reference", filter.reference())
                .equal("local_part", filter.localPart());
        if (reach.tokenId() != null) {
            // SQL has no empty list, and no address has an empty id.
            where = where.and("(token_id = :tokenId OR id IN (<named>))", "tokenId", reach.tokenId())
                    .with("named", reach.namedIds().isEmpty() ? List.of("") : reach.namedIds());
        }
        Where matching = where;
        return database.read(sql -> new Addresses.Page(
                matching.query(sql, AddressRows.COLUMNS, "ORDER BY created_at DESC, id LIMIT :limit OFFSET :offset")
                        .bind("limit", limit)
                        .bind("offset", offset)
                        .map(rows::map)
                        .list(),
                matching.query(sql, "SELECT count(*) FROM addresses", "")
                        .mapTo(long.class)
                        .one()));
    }
}
