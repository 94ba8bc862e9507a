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

/** Numbers come back as strings of their digits. The two parse calls give the unified JSON as text. */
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

  listAddresses(limit, offset) {
    return this.#json("GET", `${ADDRESSES}?${new URLSearchParams({ limit, offset })}`);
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

  /** One page of an address's `files` or `events`. */
  feed(id, name, since, limit) {
    return this.#json("GET", `${addressPath(id)}/${name}?${new URLSearchParams({ since, limit })}`);
  }

  replay(id, messageId) {
    return this.#json("POST", `${addressPath(id)}/replay`, { message_id: messageId });
  }

  sendSample(id, issuer) {
    return this.#json("POST", `${addressPath(id)}/sample`, { issuer });
  }

  /** A file that is parsed already needs no password. */
  parseFile(id, messageId, password) {
    return this.#text("POST", `${addressPath(id)}/files/${encodeURIComponent(messageId)}/parse`, { password });
  }

  parseUpload(pdf, password) {
    const form = new FormData();
    if (password) {
      form.set("password", password);
    }
    form.set("pdf_file", pdf, "statement.pdf");
    return this.#text("POST", "v4/smart/parse", form);
  }

  async #json(method, path, body) {
    return parseKeepingDigits(await this.#text(method, path, body));
  }

  async #text(method, path, body) {
    const isJson = body !== undefined && !(body instanceof FormData);
    const { response, text } = await exchange(new URL(path, BASE), {
      method,
      headers: { "x-api-key": this.#credential, ...(isJson && { "content-type": "application/json" }) },
      body: isJson ? JSON.stringify(body) : body,
      signal: method === "GET" ? AbortSignal.timeout(READ_TIMEOUT_MS) : null,
      // A delete has to outlive the page that is closing.
      keepalive: method === "DELETE",
    });
    if (!response.ok) {
      throw new ApiError(response.status, errorBody(text), Number(response.headers.get("Retry-After")) || 0);
    }
    return text;
  }
}

function addressPath(id) {
  return `${ADDRESSES}/${encodeURIComponent(id)}`;
}

async function exchange(url, request) {
  try {
    const response = await fetch(url, request);
    return { response, text: await response.text() };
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
