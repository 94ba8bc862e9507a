-- A row of usage_log is counted once it is part of usage_totals.
ALTER TABLE usage_log ADD COLUMN counted BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX usage_uncounted ON usage_log (counted, tenant, used_at) WHERE counted = FALSE;

CREATE TABLE usage_totals (
    tenant       TEXT NOT NULL,
    hour_start   BIGINT NOT NULL,
    feature      TEXT NOT NULL,
    millicredits BIGINT NOT NULL,
    requests     BIGINT NOT NULL,
    PRIMARY KEY (tenant, hour_start, feature)
);
