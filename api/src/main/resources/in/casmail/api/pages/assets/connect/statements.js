// A statement to import, however it came. `read(password)` gives its unified JSON as text.

import { ApiError } from "../common/api.js";
import { anyOf, issuerName } from "../common/issuers.js";

/** `allowed` lists the issuers that the app takes. */
export function storedStatement(mailbox, allowed, file) {
  return {
    file,
    name: file.original_filename,
    issuer: file.cas_type,
    isLocked: file.parse_status === "password_required",
    async read(password) {
      if (file.parse_status === "failed") {
        throw new ApiError(400, { msg: file.parse_error });
      }
      // An existing address may take more issuers than the app has asked for.
      if (!allowed.includes(file.cas_type)) {
        const msg = `It is from ${issuerName(file.cas_type)}, not ${anyOf(allowed)}.`;
        throw new ApiError(400, { reason: "source_not_allowed", msg });
      }
      return mailbox.read(file.message_id, password);
    },
  };
}

/** It has no `file` until the server has opened and stored it. */
export function uploadedStatement(mailbox, allowed, pdf) {
  return {
    file: null,
    name: pdf.name,
    issuer: allowed.length === 1 ? allowed[0] : null,
    isLocked: false,
    async read(password) {
      this.file ??= await mailbox.upload(pdf, password);
      return storedStatement(mailbox, allowed, this.file).read();
    },
  };
}

/** What `onSuccess` is told beside the holdings. */
export function detailsOf({ file }, address) {
  return {
    source: file.sender_verification === "upload" ? "UPLOAD" : "INBOUND_EMAIL",
    received_at: file.received_at,
    inbound_email_id: address.inbound_email_id,
    message_id: file.message_id,
  };
}
