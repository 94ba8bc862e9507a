paths:
  /v4/inbound-email/{id}/events:
    get:
      operationId: listEvents
      x-method: inbound_email.events.list
      x-list:
        items: events
        paging: cursor
        columns: [at, type, reason, detail]
      tags: [Events]
      summary: List an address's events, oldest first
      description: They say why a mail was refused and how each webhook fared. They are kept for up to 30 days.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/Since"
        - $ref: "#/components/parameters/CursorLimit"
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/EventPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}

components:
  schemas:
    EventPage:
      type: object
      required: [status, events, count, cursor]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        count: {type: integer, description: The length of `events`.}
        cursor: {$ref: "#/components/schemas/Cursor"}
    Event:
      type: object
      description: Each optional field belongs to the types that its description names.
      required: [type, reason, detail, at]
      properties:
        type: {$ref: "#/components/schemas/EventType"}
        reason:
          description: Null unless the type is `rejected`.
          anyOf: [{$ref: "#/components/schemas/RejectionReason"}, {type: "null"}]
        detail: {type: string, description: "For a person. About a refused mail, it is worded for the investor."}
        at: {type: string, format: date-time}
        forwarded_by: {type: string, description: "`accepted`, `duplicate`, `rejected`: the investor's address, if known."}
        sender_email:
          type: [string, "null"]
          description: "`accepted`, `rejected`, `forwarding_confirmation`: the original sender, if one was found."
        message_ids:
          type: array
          items: {type: string}
          description: "`accepted`, `webhook_attempt`: the mail's files. `parsed`: the file."
        code: {type: [string, "null"], description: "`forwarding_confirmation`: the code to type in."}
        url: {type: [string, "null"], description: "`forwarding_confirmation`: the link to open. casmail never does."}
        webhook_id: {type: string, description: "`webhook_attempt`: its `webhook-id` header."}
        attempt: {type: integer, description: "`webhook_attempt`: counted from 1."}
        outcome: {$ref: "#/components/schemas/WebhookOutcome"}
        status_code: {type: [integer, "null"], description: "`webhook_attempt`: the receiver's answer, if it gave one."}
        next_attempt_at: {type: [string, "null"], format: date-time, description: "`webhook_attempt`: when retrying."}
        parse_status: {$ref: "#/components/schemas/ParseStatus", description: "`parsed`: the file's new status."}
        reconciliation_status:
          description: "`parsed`: as on the file."
          anyOf: [{$ref: "#/components/schemas/ReconciliationStatus"}, {type: "null"}]
        holdings_status:
          description: "`parsed`: as on the file."
          anyOf: [{$ref: "#/components/schemas/HoldingsStatus"}, {type: "null"}]
        inbound_email_id: {type: string, description: "In the tenant's feed: its address."}
        reference: {type: [string, "null"], description: "In the tenant's feed: its address's present `reference`."}
    EventType:
      type: string
      enum: [accepted, rejected, duplicate, forwarding_confirmation, webhook_attempt, parsed]
      x-enumDescriptions:
        accepted: A mail's PDFs or an upload were stored.
        rejected: A mail or an upload was refused or deferred, for the `reason` given.
        duplicate: A mail came again, and added nothing.
        forwarding_confirmation: A mail provider asks the investor to confirm automatic forwarding.
        webhook_attempt: A webhook was sent.
        parsed: A published file was unlocked or parsed again.
    RejectionReason:
      type: string
      enum: [unknown_sender, source_not_allowed, dkim_required, no_pdf, auto_reply, paused, too_large, address_full]
      x-enumDescriptions:
        unknown_sender: The original mail is not from one of the four issuers.
        source_not_allowed: Its issuer is not among `allowed_sources`.
        dkim_required: The address requires the issuer's signature, and none verified.
        no_pdf: The issuer's mail came without a PDF.
        auto_reply: It is a bounce or an automatic reply.
        paused: The address is paused.
        too_large: The mail is over a limit.
        address_full: The address holds as many files as it may.
    WebhookOutcome:
      type: string
      description: "`webhook_attempt`: what came of it."
      enum: [delivered, retrying, gave_up]
      x-enumDescriptions:
        delivered: The receiver answered 2xx.
        retrying: It failed, and is sent again at `next_attempt_at`.
        gave_up: It failed for the last time.
