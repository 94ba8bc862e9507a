paths:
  /v4/files:
    get:
      operationId: listTenantFiles
      x-method: files.list
      x-list:
        items: files
        paging: cursor
        columns: [message_id, inbound_email_id, reference, message_date, cas_type, parse_status, reconciliation_status,
                  holdings_status, summary.total_value]
      tags: [Tenant]
      summary: List the files of all addresses
      description: >-
        Pass each answer's `cursor` as the next `since`, and no file is skipped or repeated. A file that is unlocked
        later keeps its place; the event `parsed` tells of it. Reading prolongs no address. Needs an API key.
      parameters:
        - $ref: "#/components/parameters/FeedSince"
        - $ref: "#/components/parameters/CursorLimit"
        - $ref: "#/components/parameters/Wait"
        - $ref: "#/components/parameters/FeedOrder"
        - $ref: "#/components/parameters/ReferenceFilter"
        - $ref: "#/components/parameters/ForwardedByFilter"
        - $ref: "#/components/parameters/ParseStatusFilter"
        - $ref: "#/components/parameters/ReconciliationStatusFilter"
        - $ref: "#/components/parameters/HoldingsStatusFilter"
      responses:
        "200":
          description: One page, with fresh links.
          content: {application/json: {schema: {$ref: "#/components/schemas/FilePage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

  /v4/events:
    get:
      operationId: listTenantEvents
      x-method: events.list
      x-list:
        items: events
        paging: cursor
        columns: [at, inbound_email_id, reference, type, reason, detail]
      tags: [Tenant]
      summary: List the events of all addresses
      description: Paged like the files. Needs an API key.
      parameters:
        - $ref: "#/components/parameters/FeedSince"
        - $ref: "#/components/parameters/CursorLimit"
        - $ref: "#/components/parameters/Wait"
        - $ref: "#/components/parameters/FeedOrder"
        - $ref: "#/components/parameters/ReferenceFilter"
        - $ref: "#/components/parameters/ForwardedByFilter"
        - $ref: "#/components/parameters/TypeFilter"
        - $ref: "#/components/parameters/ReasonFilter"
        - $ref: "#/components/parameters/OutcomeFilter"
        - $ref: "#/components/parameters/UnresolvedFilter"
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/EventPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

  /v4/summary:
    get:
      operationId: summariseTenant
      x-method: summary.retrieve
      tags: [Tenant]
      summary: Count recent outcomes, and what needs attention
      description: Needs an API key.
      parameters:
        - $ref: "#/components/parameters/SummaryDays"
      responses:
        "200":
          description: The counts.
          content: {application/json: {schema: {$ref: "#/components/schemas/TenantSummary"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

  /v4/replay:
    post:
      operationId: replayGivenUpWebhooks
      x-method: webhooks.replay
      tags: [Tenant]
      summary: Send all given-up webhooks again
      description: >-
        Each goes once, under a new `webhook-id`. These are the events with `outcome=gave_up` and `unresolved=true`.
        Needs an API key.
      responses:
        "200":
          description: They are queued.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReplayCount"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

components:
  parameters:
    FeedSince:
      name: since
      in: query
      description: An earlier `cursor` of this feed, or an ISO 8601 time. Only items beyond it, in the given `order`, are listed.
      schema: {type: string}
    FeedOrder:
      name: order
      in: query
      description: Which items come first.
      schema: {$ref: "#/components/schemas/FeedOrder"}
    ForwardedByFilter:
      name: forwarded_by
      in: query
      description: Only for this investor's mail address, in any case.
      schema: {type: string}
    ParseStatusFilter:
      name: parse_status
      in: query
      description: Only files that have this `parse_status` now.
      schema: {$ref: "#/components/schemas/ParseStatus"}
    ReconciliationStatusFilter:
      name: reconciliation_status
      in: query
      description: Only files that have this `reconciliation_status` now.
      schema: {$ref: "#/components/schemas/ReconciliationStatus"}
    HoldingsStatusFilter:
      name: holdings_status
      in: query
      description: Only files that have this `holdings_status` now.
      schema: {$ref: "#/components/schemas/HoldingsStatus"}
    TypeFilter:
      name: type
      in: query
      description: Only events of this type.
      schema: {$ref: "#/components/schemas/EventType"}
    ReasonFilter:
      name: reason
      in: query
      description: Only refusals for this reason.
      schema: {$ref: "#/components/schemas/RejectionReason"}
    OutcomeFilter:
      name: outcome
      in: query
      description: Only webhook attempts with this outcome.
      schema: {$ref: "#/components/schemas/WebhookOutcome"}
    UnresolvedFilter:
      name: unresolved
      in: query
      description: Only each mail's latest webhook attempt, if it failed, was not replayed, and still can be.
      schema: {type: boolean, default: false}
    SummaryDays:
      name: days
      in: query
      description: How many days to count, up to today in UTC.
      schema: {type: integer, minimum: 1, maximum: 30, default: 14}

  schemas:
    FeedOrder:
      type: string
      default: oldest
      enum: [oldest, newest]
      x-enumDescriptions:
        oldest: For following the feed.
        newest: For looking back. The next page is the older one.
    TenantSummary:
      type: object
      required: [status, days, attention]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        days: {type: array, items: {$ref: "#/components/schemas/DayOutcomes"}, description: Oldest first.}
        attention: {$ref: "#/components/schemas/Attention"}
    DayOutcomes:
      type: object
      description: How a day's files stood when they entered the feed. Erasing or unlocking one later changes no count.
      required: [date, ok, mismatch, password_required, failed, rejected]
      properties:
        date: {type: string, format: date}
        ok: {type: integer, format: int64}
        mismatch: {type: integer, format: int64}
        password_required: {type: integer, format: int64}
        failed: {type: integer, format: int64}
        rejected: {type: integer, format: int64, description: Mails and uploads that were refused or deferred.}
    Attention:
      type: object
      description: The files held now and the unresolved webhooks, each counted up to 10,000.
      required: [mismatch, password_required, failed, rejected, retrying, gave_up]
      properties:
        mismatch: {type: integer}
        password_required: {type: integer}
        failed: {type: integer}
        rejected: {type: integer, format: int64, description: All the refusals of these days.}
        retrying: {type: integer}
        gave_up: {type: integer}
    ReplayCount:
      type: object
      required: [status, replayed]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        replayed: {type: integer, description: How many webhooks were queued.}
