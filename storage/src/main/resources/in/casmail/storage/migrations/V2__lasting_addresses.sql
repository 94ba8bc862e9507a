ALTER TABLE addresses ADD COLUMN keep_days INTEGER; -- when set, expires_at is null with or without a callback
CREATE INDEX addresses_by_reference ON addresses (tenant, reference, created_at) WHERE reference IS NOT NULL;

-- True for a mismatch whose holdings the statement's totals prove.
ALTER TABLE files ADD COLUMN holdings_only BOOLEAN NOT NULL DEFAULT FALSE;
