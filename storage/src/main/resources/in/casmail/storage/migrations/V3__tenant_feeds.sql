-- The new columns of files and events are null until the Sequencer has placed the row in its tenant's feed. It does
-- that for older rows as for new ones, so no row is rewritten here.

-- One row for each follower of the main tables. Whoever locks it does that work.
CREATE TABLE followers (
    name       TEXT PRIMARY KEY,
    last_place BIGINT NOT NULL
);

ALTER TABLE files ADD COLUMN place BIGINT;
ALTER TABLE files ADD COLUMN feed_tenant TEXT;
ALTER TABLE files ADD COLUMN forwarder TEXT; -- in lower case
CREATE INDEX files_unplaced ON files (place, received_at) WHERE place IS NULL AND received_at IS NOT NULL;
CREATE INDEX files_in_feed ON files (feed_tenant, place) WHERE place IS NOT NULL;
CREATE INDEX files_by_state ON files (feed_tenant, parse_status, reconciled, holdings_only, place) WHERE place IS NOT NULL;
CREATE INDEX files_by_forwarder ON files (feed_tenant, forwarder, place) WHERE forwarder IS NOT NULL;

ALTER TABLE events ADD COLUMN place BIGINT;
ALTER TABLE events ADD COLUMN feed_tenant TEXT;
ALTER TABLE events ADD COLUMN forwarder TEXT;
ALTER TABLE events ADD COLUMN outcome TEXT;
-- These two are set on a mail's latest webhook attempt, if that failed and was not replayed.
ALTER TABLE events ADD COLUMN failing_mail TEXT;
ALTER TABLE events ADD COLUMN failing_outcome TEXT;
CREATE INDEX events_unplaced ON events (place, happened_at) WHERE place IS NULL;
CREATE INDEX events_in_feed ON events (feed_tenant, place) WHERE place IS NOT NULL;
CREATE INDEX events_by_type ON events (feed_tenant, type, place) WHERE place IS NOT NULL;
CREATE INDEX events_by_reason ON events (feed_tenant, reason, place) WHERE reason IS NOT NULL;
CREATE INDEX events_by_outcome ON events (feed_tenant, outcome, place) WHERE outcome IS NOT NULL;
CREATE INDEX events_by_forwarder ON events (feed_tenant, forwarder, place) WHERE forwarder IS NOT NULL;
CREATE INDEX events_failing ON events (feed_tenant, failing_outcome, place) WHERE failing_outcome IS NOT NULL;
CREATE INDEX events_by_failing_mail ON events (failing_mail) WHERE failing_mail IS NOT NULL;

-- Outlives the files that it counts.
CREATE TABLE daily_outcomes (
    tenant    TEXT NOT NULL,
    day_start BIGINT NOT NULL,
    outcome   TEXT NOT NULL,
    total     BIGINT NOT NULL,
    PRIMARY KEY (tenant, day_start, outcome)
);
