// A statement to import, however it came. `read(password)` gives its unified JSON as text.

import { allowedIssuers, anyOf, issuerName } from "../common/issuers.js";

export function mailedStatement(api, addressId, file) {
  return {
    name: file.original_filename,
    issuer: file.cas_type,
    isLocked: file.parse_status === "password_required",
    details: { source: "INBOUND_EMAIL", received_at: file.received_at },
    async read(password) {
      if (file.parse_status === "failed") {
        throw new Error(file.parse_error);
      }
      return api.parseFile(addressId, file.message_id, password);
    },
  };
}

export function uploadedStatement(api, allowedSources, pdf) {
  const allowed = allowedIssuers(allowedSources);
  return {
    name: pdf.name,
    issuer: allowed.length === 1 ? allowed[0] : null,
    isLocked: false,
    details: { source: "UPLOAD", received_at: new Date().toISOString() },
    async read(password) {
      const json = await api.parseUpload(pdf, password);
      const { issuer } = JSON.parse(json).meta;
      if (!allowed.includes(issuer)) {
        throw new Error(`It is from ${issuerName(issuer)}. Please use a statement from ${anyOf(allowed)}.`);
      }
      return json;
    },
  };
}
