// A visit is one investor's stay at one address, in the form in which it outlasts a reload.

import { Api } from "../common/api.js";

const LONGEST_TOKEN_MS = 60 * 60_000;

/**
 * Gives the `visit`, its `address` and the `api` that reaches it: the saved visit if it is this investor's and still
 * alive, else a new one. `wasLost` says that the saved one's address has gone. Where nothing tells whose the saved
 * visit is, `askToResume` decides.
 */
export async function openVisit(options, saved, askToResume) {
  const isTheirs = saved && (await belongsTo(options, saved, askToResume));
  if (isTheirs) {
    // A token reaches the addresses that it made, so a new token cannot take over from the old.
    const api = new Api(options.inboundEmailId ? options.accessToken : saved.accessToken);
    try {
      return { api, address: await api.getAddress(saved.addressId), visit: saved };
    } catch (error) {
      if (error.isTemporary) {
        throw error;
      }
    }
  }
  return { ...(await newVisit(options)), wasLost: isTheirs && saved.isUnfinished };
}

/** Someone else may have signed in to the app in this tab, and must not get the first one's statement. */
async function belongsTo(options, saved, askToResume) {
  if (saved.expiresAt <= Date.now() || saved.purpose !== purposeOf(options)) {
    return false;
  }
  if (options.inboundEmailId || options.accessToken === saved.accessToken) {
    return true;
  }
  const token = await new Api(options.accessToken).verify();
  const reference = token.address?.reference ?? options.reference ?? null;
  if (!token.valid || reference !== saved.reference) {
    return false;
  }
  return Boolean(reference) || (saved.isUnfinished && askToResume());
}

function purposeOf({ inboundEmailId, allowedSources }) {
  return inboundEmailId ?? allowedSources.join();
}

async function newVisit(options) {
  const { accessToken, inboundEmailId, allowedSources, reference, metadata } = options;
  const api = new Api(accessToken);
  const allowed = allowedSources.length > 0 ? allowedSources : undefined;
  const address = await (inboundEmailId
    ? api.getAddress(inboundEmailId)
    : api.createAddress({ allowed_sources: allowed, reference, metadata }));
  const visit = {
    accessToken,
    addressId: address.inbound_email_id,
    reference: address.reference,
    purpose: purposeOf(options),
    deadline: Date.now() + options.sessionTimeoutMs,
    expiresAt: Date.now() + LONGEST_TOKEN_MS,
    // The last file and event from before the visit. At an existing address the mailbox finds them.
    before: inboundEmailId ? null : { file: "", event: "" },
    // The files that the app has been given, those that were skipped or unreadable, and the one on screen.
    handedOver: [],
    passedOver: [],
    shown: null,
    isUnfinished: true,
  };
  return { api, address, visit };
}
