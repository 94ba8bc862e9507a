webhooks:
  mailReceived:
    post:
      operationId: mailReceived
      # No other operation may have this tag: OpenAPI Generator would write both kinds to one file, and lose one.
      tags: [Webhook]
      summary: A mail was accepted
      description: >-
        One POST to `callback_url` for each accepted mail or upload, once its PDFs have been parsed or found locked.
        It arrives at least once, so use `webhook-id` to drop repeats. It is signed as Standard Webhooks specifies, with the
        address's `webhook_secret`.
      security: []
      parameters:
        - $ref: "#/components/parameters/WebhookId"
        - $ref: "#/components/parameters/WebhookTimestamp"
        - $ref: "#/components/parameters/WebhookSignature"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/MailReceived"}}}
      responses:
        2XX: {description: Delivered.}
        default:
          description: >-
            Any other answer, a redirect too, or none in 15 s, is retried for about 40 hours. `Retry-After` is honoured.

paths:
  /v4/inbound-email/{id}/replay:
    post:
      operationId: replayWebhook
      x-method: inbound_email.replay
      tags: [Addresses]
      summary: Send a mail's webhook again
      description: It goes under a new `webhook-id`. Needs an API key, and an address with a `callback_url`.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ReplayRequest"}}}
      responses:
        "200":
          description: It is queued.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReplayResult"}}}
        "404": {$ref: "#/components/responses/NotFound"}

  /v4/inbound-email/{id}/rotate-secret:
    post:
      operationId: rotateWebhookSecret
      x-method: inbound_email.rotate_secret
      tags: [Addresses]
      summary: Make a new webhook secret
      description: The old one also signs for 24 hours. Needs an API key, and an address with a `callback_url`.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      responses:
        "200":
          description: The address, with its new `webhook_secret`.
          content: {application/json: {schema: {$ref: "#/components/schemas/Address"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}

components:
  parameters:
    WebhookId:
      name: webhook-id
      in: header
      required: true
      description: The same on each attempt.
      schema: {type: string}
    WebhookTimestamp:
      name: webhook-timestamp
      in: header
      required: true
      description: When this attempt was made, in seconds since 1970. Refuse one that is minutes old.
      schema: {type: integer, format: int64}
    WebhookSignature:
      name: webhook-signature
      in: header
      required: true
      description: >-
        `v1,` and the base64 HMAC-SHA256 of `{webhook-id}.{webhook-timestamp}.{body}`. The key is what follows `whsec_`
        in the secret, decoded from base64. After a rotation there is one for each secret, separated by spaces.
      schema: {type: string, pattern: "^v1,[A-Za-z0-9+/=]+( v1,[A-Za-z0-9+/=]+)*$"}

  schemas:
    MailReceived:
      type: object
      required: [inbound_email_id, forwarded_by, reference, metadata, files, count]
      properties:
        inbound_email_id: {type: string, examples: [ie_0123456789ab]}
        forwarded_by: {type: string, description: "The investor's address, as the mail claims it. Empty for an upload."}
        reference: {$ref: "#/components/schemas/Reference"}
        metadata: {$ref: "#/components/schemas/Metadata"}
        files:
          type: array
          minItems: 1
          items: {$ref: "#/components/schemas/StatementFile"}
          description: Their links are fresh on each attempt.
        count: {type: integer, description: The length of `files`.}
    ReplayRequest:
      type: object
      required: [message_id]
      properties:
        message_id: {type: string, description: Any one of the mail's files.}
    ReplayResult:
      type: object
      required: [status, webhook_id]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        webhook_id: {type: string, description: The `webhook-id` that it will bear.}
