package in.casmail.scheduler;

import in.casmail.storage.Storage;
import in.casmail.storage.file.Retention;
import java.time.Duration;
import java.util.List;

/** The timed jobs that every installation needs. */
public final class Housekeeping {
    private Housekeeping() {}

    public static List<TimedJob> jobs(Storage storage) {
        Retention retention = storage.retention();
        return List.of(
                new TimedJob("fill-feeds", Duration.ofSeconds(5), storage.feeds()::catchUp),
                new TimedJob("add-up-usage", Duration.ofSeconds(10), storage.usage()::catchUp),
                new TimedJob("remove-expired", Duration.ofSeconds(10), retention::removeExpired),
                new TimedJob("remove-old-records", Duration.ofMinutes(10), retention::removeOldRecords),
                new TimedJob("compact-database", Duration.ofHours(1), retention::compact),
                new TimedJob("remove-orphans", Duration.ofHours(6), retention::removeOrphans));
    }
}
