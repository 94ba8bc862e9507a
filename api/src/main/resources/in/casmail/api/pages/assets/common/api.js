// The public API, as both pages call it.

import { parseKeepingDigits } from "./decimal.js";

// Relative to this file, so that a reverse proxy's path prefix is kept.
const BASE = new URL("../../", import.meta.url);
const ADDRESSES = "v4/inbound-email";
const READ_TIMEOUT_MS = 30_000;

export class ApiError extends Error {
  /** The status is 0 when no answer came. */
  constructor(status, body, retryAfterSeconds = 0) {
    super(body.detail ?? body.msg ?? `The server answered with status ${status}.`);
    this.status = status;
    this.code = body.code;
    this.reason = body.reason;
    this.retryAfterMs = retryAfterSeconds * 1000;
  }

  get isTemporary() {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }

  get isBadCredential() {
    return this.code === "INVALID_API_KEY";
  }

  get isWrongPassword() {
    return this.code === "INVALID_PASSWORD";
  }
}

/** Numbers come back as strings of their digits. `parseFile` gives the unified JSON as text. */
export class Api {
  #credential;

  constructor(keyOrToken) {
    this.#credential = keyOrToken;
  }

  verify() {
    return this.#json("POST", "v1/token/verify");
  }

  createToken() {
    return this.#json("POST", "v1/token");
  }

  listAddresses(query) {
    return this.#get(ADDRESSES, query);
  }

  createAddress(fields) {
    return this.#json("POST", ADDRESSES, fields);
  }

  getAddress(id) {
    return this.#json("GET", addressPath(id));
  }

  updateAddress(id, fields) {
    return this.#json("PATCH", addressPath(id), fields);
  }

  deleteAddress(id) {
    return this.#json("DELETE", addressPath(id));
  }

  eraseReference(reference) {
    return this.#json("DELETE", `${ADDRESSES}?${new URLSearchParams({ reference })}`);
  }

  rotateSecret(id) {
    return this.#json("POST", `${addressPath(id)}/rotate-secret`);
  }

  summary(days) {
    return this.#get("v4/summary", { days });
  }

  /** One page of the tenant's `files` or `events`, newest first. */
  newest(name, query) {
    return this.#get(`v4/${name}`, { ...query, order: "newest" });
  }

  replayAll() {
    return this.#json("POST", "v4/replay", {});
  }

  portfolio(id) {
    return this.#get(`${addressPath(id)}/portfolio`, { transactions: false });
  }

  gains(id) {
    return this.#json("GET", `${addressPath(id)}/gains`);
  }

  /** One page of an address's `files` or `events`. */
  feed(id, name, since, limit) {
    return this.#get(`${addressPath(id)}/${name}`, { since, limit });
  }

  replay(id, messageId) {
    return this.#json("POST", `${addressPath(id)}/replay`, { message_id: messageId });
  }

  sendSample(id, issuer) {
    return this.#json("POST", `${addressPath(id)}/sample`, { issuer });
  }

  getFile(id, messageId) {
    return this.#json("GET", filePath(id, messageId));
  }

  deleteFile(id, messageId) {
    return this.#json("DELETE", filePath(id, messageId));
  }

  /** A file that is parsed already needs no `password`, unless it is to be parsed `again`. */
  async parseFile(id, messageId, fields = {}) {
    return (await this.#send("POST", `${filePath(id, messageId)}/parse`, fields)).body.text();
  }

  uploadFile(id, pdf, password) {
    const form = new FormData();
    if (password) {
      form.set("password", password);
    }
    form.set("pdf_file", pdf);
    return this.#json("POST", `${addressPath(id)}/files`, form);
  }

  /** Gives the answer's `headers`, and the PDF as its `body`. */
  redactFile(id, messageId, fields) {
    return this.#send("POST", `${filePath(id, messageId)}/redact`, fields);
  }

  #get(path, query) {
    return this.#json("GET", `${path}?${new URLSearchParams(query)}`);
  }

  async #json(method, path, content) {
    return parseKeepingDigits(await (await this.#send(method, path, content)).body.text());
  }

  async #send(method, path, content) {
    const isJson = content !== undefined && !(content instanceof FormData);
    const { response, body } = await exchange(new URL(path, BASE), {
      method,
      headers: { "x-api-key": this.#credential, ...(isJson && { "content-type": "application/json" }) },
      body: isJson ? JSON.stringify(content) : content,
      signal: method === "GET" ? AbortSignal.timeout(READ_TIMEOUT_MS) : null,
      // A delete has to outlive the page that is closing.
      keepalive: method === "DELETE",
    });
    if (!response.ok) {
      const retryAfter = Number(response.headers.get("Retry-After")) || 0;
      throw new ApiError(response.status, errorBody(await body.text()), retryAfter);
    }
    return { headers: response.headers, body };
  }
}

function filePath(id, messageId) {
  return `${addressPath(id)}/files/${encodeURIComponent(messageId)}`;
}

function addressPath(id) {
  return `${ADDRESSES}/${encodeURIComponent(id)}`;
}

async function exchange(url, request) {
  try {
    const response = await fetch(url, request);
    return { response, body: await response.blob() };
  } catch {
    throw new ApiError(0, { msg: "The server cannot be reached. Check your connection and try again." });
  }
}

/** A proxy's error page is not JSON. */
function errorBody(text) {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
