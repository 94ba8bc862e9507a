# The root of the OpenAPI document. Each file in x-parts is a piece of the same document, and is merged into this one.
#
# An operation may say:
#   x-method      its dotted name, from which the command line and the MCP server offer it
#   x-list        where the items of its answer are, how it is paged, and the columns that a terminal shows
#   x-older-path  a second path, which becomes a deprecated copy of the operation
# A field may say:
#   x-environment the variable from which the command line takes it when it is not given
openapi: 3.1.0
x-parts: [errors, addresses, files, redact, events, tenant, webhook, parse, holdings, portfolio, account, server]

info:
  title: casmail
  version: 0.2.0
  summary: Receives forwarded Consolidated Account Statements, and hands their holdings to your backend.
  description: |
    Create an address and show it to an investor, who forwards the statement mail from CDSL, NSDL, CAMS or KFintech.
    The PDF and its holdings then reach you by webhook, or by polling the address's files.

    An empty body counts as `{}`, and unknown fields are ignored and named in `warnings`. Answers may gain fields.
    A field that is `required` is always present, and it can be null only if its type says so. Amounts are rupees
    with the decimals that the statement prints: read them as decimals, not as floats.
  license: {name: Apache-2.0, identifier: Apache-2.0}

servers:
  - url: "{scheme}://{host}:{port}"
    description: Your casmail. The defaults are those of `casmail serve`.
    variables:
      scheme:
        default: http
        enum: [http, https]
        x-enumDescriptions: {http: Straight to casmail., https: Through a proxy that ends TLS.}
      host: {default: 127.0.0.1}
      port: {default: "8080"}

security:
  - ApiKey: []

tags:
  - {name: Addresses, description: The mail addresses to which investors forward statements.}
  - {name: Files, description: "The PDFs that arrived at an address, and their holdings."}
  - {name: Events, description: "What happened at an address: mail accepted or refused, and webhooks sent."}
  - {name: Tenant, description: "The files and events of all of a tenant's addresses, and what needs attention."}
  - {name: Webhook, description: What casmail sends to an address's `callback_url`.}
  - {name: Parse, description: Parses a PDF that you already have. Neither it nor its password is kept.}
  - {name: Portfolio, description: "All of an address's statements as one, with returns and capital gains."}
  - {name: Account, description: "Access tokens, credits and usage."}
  - {name: Server, description: "Health, metrics and this document."}

# What comes before the last dot of an x-method.
x-resources:
  inbound_email: Manages the addresses to which investors forward statements.
  inbound_email.files: Reads the statements that arrived at an address.
  inbound_email.events: Reads what happened at an address.
  files: Reads the statements that arrived at all of the tenant's addresses.
  events: Reads what happened at all of the tenant's addresses.
  summary: Counts recent outcomes, and what needs attention.
  webhooks: Sends given-up webhooks again.
  downloads: Fetches what a file's signed links point to.
  smart: Parses a statement of any issuer on the server.
  cdsl: Parses a CDSL statement on the server.
  nsdl: Parses an NSDL statement on the server.
  cams_kfintech: Parses a CAMS or KFintech statement on the server.
  access_token: Makes short-lived tokens for browsers.
  verify_token: Checks a token or a key.
  credits: Shows the credits used this month.
  logs: Shows what the credits were used for.
  health: Asks whether the server is up.
  metrics: Reads the server's Prometheus metrics.
  openapi: Fetches the server's OpenAPI document.

# Added to each operation under paths, where it does not say otherwise.
x-shared:
  parameters:
    - $ref: "#/components/parameters/RequestId"
  responses:
    "500": {$ref: "#/components/responses/ServerError"}
  responsesWithKey:
    "401": {$ref: "#/components/responses/KeyMissing"}
    "403": {$ref: "#/components/responses/Forbidden"}
    "429": {$ref: "#/components/responses/RateLimited"}
    "503": {$ref: "#/components/responses/StorageUnavailable"}
  responsesWithBody:
    "400": {$ref: "#/components/responses/BadRequest"}
    "408": {$ref: "#/components/responses/BodyTooSlow"}
    "413": {$ref: "#/components/responses/TooLarge"}
  answerPropertiesWithKey:
    warnings: {$ref: "#/components/schemas/Warnings"}
  responseHeaders:
    X-Request-ID: {$ref: "#/components/headers/RequestId"}

components:
  securitySchemes:
    ApiKey:
      type: apiKey
      in: header
      name: x-api-key
      description: An API key (`sk_…`) or, unless the operation needs a key, an access token (`at_…`).
    OperatorBearer:
      type: http
      scheme: bearer
      description: The operator's key as a bearer token, for `/metrics` only.
  parameters:
    RequestId:
      name: X-Request-ID
      in: header
      description: Your own id for this request, such as `req_42`. One of another form is replaced.
      schema: {$ref: "#/components/schemas/RequestId"}
  headers:
    RequestId:
      description: Names this request in the usage log and the server's log.
      required: true
      schema: {$ref: "#/components/schemas/RequestId"}
  schemas:
    RequestId: {type: string, pattern: "^req_[A-Za-z0-9]{1,60}$", examples: [req_42]}
    Warnings:
      type: array
      items: {type: string}
      description: >-
        Only at the top of an answer, and only when the request had a field or parameter that the route does not use,
        or a `callback_url` that no webhook can reach. Each is a sentence for a developer.
    Success:
      type: string
      enum: [success]
      x-enumDescriptions: {success: The request was carried out.}
    Issuer:
      type: string
      enum: [cdsl, nsdl, cams, kfintech]
      x-enumDescriptions:
        cdsl: The depository CDSL.
        nsdl: The depository NSDL.
        cams: The mutual fund registrar CAMS.
        kfintech: The mutual fund registrar KFintech.
