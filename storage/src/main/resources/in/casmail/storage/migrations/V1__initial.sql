-- One schema for SQLite and PostgreSQL. Times are microseconds since 1970, UTC.

CREATE TABLE installation (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE api_keys (
    id         TEXT PRIMARY KEY,
    tenant     TEXT NOT NULL,
    key_hash   TEXT NOT NULL UNIQUE,
    masked     TEXT NOT NULL,
    operator   BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    revoked_at BIGINT
);

CREATE TABLE addresses (
    id                    TEXT PRIMARY KEY,
    tenant                TEXT NOT NULL,
    local_part            TEXT NOT NULL UNIQUE,
    token_id              TEXT,
    callback_url          TEXT,
    allowed_sources       TEXT NOT NULL,
    reference             TEXT,
    metadata              TEXT NOT NULL,
    paused                BOOLEAN NOT NULL,
    require_dkim          BOOLEAN NOT NULL,
    pdf_passwords         ${bytes} NOT NULL, -- sealed
    webhook_secret        ${bytes} NOT NULL, -- sealed
    previous_secret       ${bytes},          -- sealed
    previous_secret_until BIGINT,
    created_at            BIGINT NOT NULL,
    updated_at            BIGINT NOT NULL,
    last_mail_at          BIGINT NOT NULL,
    expires_at            BIGINT,            -- null with a callback; 0 once it only awaits removal
    last_received_at      BIGINT NOT NULL DEFAULT 0,
    last_event_at         BIGINT NOT NULL DEFAULT 0,
    last_event_number     BIGINT NOT NULL DEFAULT 0,
    files_at_most         BIGINT NOT NULL DEFAULT 0 -- counts arrivals; corrected only when it nears the limit
);
CREATE INDEX addresses_by_tenant ON addresses (tenant, created_at);
CREATE INDEX addresses_by_token ON addresses (token_id) WHERE token_id IS NOT NULL;
CREATE INDEX addresses_by_expiry ON addresses (expires_at) WHERE expires_at IS NOT NULL;

-- Outlives the address: an investor's automatic forward may still point at the alias.
CREATE TABLE alias_owners (
    alias  TEXT PRIMARY KEY,
    tenant TEXT NOT NULL
);

-- Outlives the files, because a sender retries for days.
CREATE TABLE receipts (
    address_id  TEXT NOT NULL REFERENCES addresses (id) ON DELETE CASCADE,
    fingerprint TEXT NOT NULL,
    accepted_at BIGINT NOT NULL,
    PRIMARY KEY (address_id, fingerprint)
);
CREATE INDEX receipts_by_age ON receipts (accepted_at);

CREATE TABLE files (
    id                TEXT PRIMARY KEY,
    address_id        TEXT NOT NULL REFERENCES addresses (id) ON DELETE CASCADE,
    mail_id           TEXT NOT NULL,
    place_in_mail     INTEGER NOT NULL,
    forwarded_by      TEXT NOT NULL,
    original_filename TEXT,
    cas_type          TEXT NOT NULL,
    sender_email      TEXT NOT NULL,
    verification      TEXT NOT NULL,
    sha256            TEXT NOT NULL,
    size              BIGINT NOT NULL,
    accepted_at       BIGINT NOT NULL,
    received_at       BIGINT, -- the cursor; null until published
    expires_at        BIGINT, -- null while it lives as long as its address; 0 once it only awaits removal
    parse_status      TEXT NOT NULL,
    parse_error       TEXT,
    summary           TEXT,
    reconciled        BOOLEAN NOT NULL DEFAULT FALSE,
    guesses           INTEGER NOT NULL DEFAULT 0,
    guesses_until     BIGINT NOT NULL DEFAULT 0
);
CREATE INDEX files_by_cursor ON files (address_id, received_at);
CREATE INDEX files_by_mail ON files (mail_id);
CREATE INDEX files_by_expiry ON files (expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE holdings (
    file_id TEXT PRIMARY KEY REFERENCES files (id) ON DELETE CASCADE,
    content ${bytes} NOT NULL -- the unified JSON, gzipped, then sealed
);

CREATE TABLE jobs (
    id         TEXT PRIMARY KEY,
    kind       TEXT NOT NULL,
    address_id TEXT NOT NULL REFERENCES addresses (id) ON DELETE CASCADE,
    mail_id    TEXT NOT NULL,
    lane       TEXT NOT NULL,
    attempts   INTEGER NOT NULL DEFAULT 0,
    due_at     BIGINT NOT NULL, -- while claimed, the end of the lease
    claim      TEXT
);
CREATE INDEX jobs_by_due ON jobs (kind, due_at, address_id, lane);
CREATE INDEX jobs_by_address ON jobs (address_id);

CREATE TABLE events (
    address_id  TEXT NOT NULL REFERENCES addresses (id) ON DELETE CASCADE,
    number      BIGINT NOT NULL,
    happened_at BIGINT NOT NULL,
    type        TEXT NOT NULL,
    reason      TEXT,
    detail      TEXT NOT NULL,
    fields      TEXT NOT NULL,
    PRIMARY KEY (address_id, number)
);
CREATE INDEX events_by_age ON events (happened_at);

CREATE TABLE usage_log (
    id           TEXT PRIMARY KEY,
    tenant       TEXT NOT NULL,
    request_id   TEXT NOT NULL,
    feature      TEXT NOT NULL,
    path         TEXT NOT NULL,
    status_code  INTEGER NOT NULL,
    millicredits BIGINT NOT NULL,
    used_at      BIGINT NOT NULL
);
CREATE INDEX usage_by_tenant ON usage_log (tenant, used_at);
CREATE INDEX usage_by_age ON usage_log (used_at);
