paths:
  /v1/token:
    post:
      operationId: createAccessToken
      x-method: access_token.create
      x-older-path: /v1/access-token
      tags: [Account]
      summary: Make an access token
      description: >-
        A token stands in for the key in a browser. It reaches the addresses created with it, and those named here.
        Give `address`, or its holder can create any address. Needs an API key.
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenRequest"}}}
      responses:
        "200":
          description: The token.
          content: {application/json: {schema: {$ref: "#/components/schemas/Token"}}}

  /v1/token/verify:
    post:
      operationId: verifyToken
      x-method: verify_token.verify
      x-older-path: /v1/verify-token
      tags: [Account]
      summary: Check a token or a key
      description: Checks the credential that the request is made with or, under an API key, `access_token`.
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenCheckRequest"}}}
      responses:
        "200":
          description: The verdict, for a bad credential too.
          content: {application/json: {schema: {$ref: "#/components/schemas/TokenCheck"}}}

  /v1/credits:
    post:
      operationId: checkCredits
      x-method: credits.check
      x-older-path: /credits
      tags: [Account]
      summary: Show the credits used this month
      description: A parse costs 1 and an accepted mail 0.2. casmail counts them but has no quota. Needs an API key.
      responses:
        "200":
          description: The count for this month, in UTC.
          content: {application/json: {schema: {$ref: "#/components/schemas/Credits"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

  /v1/usage:
    post:
      operationId: listUsage
      x-method: logs.list
      x-older-path: /logs
      x-list:
        items: logs
        paging: next_cursor
        columns: [timestamp, feature, status_code, credits, request_id]
      tags: [Account]
      summary: List parses and accepted mails, newest first
      description: Needs an API key.
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/UsageRequest"}}}
      responses:
        "200":
          description: The newest rows of the period.
          content: {application/json: {schema: {$ref: "#/components/schemas/UsageLog"}}}

  /v1/usage/summary:
    post:
      operationId: summariseUsage
      x-method: logs.get_summary
      x-older-path: /logs/summary
      tags: [Account]
      summary: Add up usage by feature
      description: Needs an API key.
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/UsageSummaryRequest"}}}
      responses:
        "200":
          description: The totals of the period.
          content: {application/json: {schema: {$ref: "#/components/schemas/UsageSummary"}}}

components:
  schemas:
    TokenRequest:
      type: object
      examples:
        - {expiry_minutes: 30}
      properties:
        expiry_minutes: {type: integer, minimum: 1, maximum: 60, default: 60, description: How long it lives.}
        inbound_email_ids:
          type: array
          maxItems: 100
          items: {type: string, pattern: "^ie_[0-9a-f]{12}$"}
          description: Existing addresses that it may reach.
        address: {$ref: "#/components/schemas/FixedAddress"}
    Token:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: {type: string, format: password, description: "`at_…`"}
        token_type: {$ref: "#/components/schemas/TokenType"}
        expires_in: {type: integer, description: Seconds.}
    TokenType:
      type: string
      enum: [api_key]
      x-enumDescriptions: {api_key: It goes in the header `x-api-key`.}
    TokenCheckRequest:
      type: object
      properties:
        access_token: {type: string, format: password, description: The token to check.}
    TokenCheck:
      type: object
      required: [valid]
      properties:
        valid: {type: boolean}
        masked_api_key: {type: string, description: "When valid: the ends of the key, or of the token's key."}
        expires_at: {type: string, format: date-time, description: For a valid token.}
        error: {type: string, description: "When not valid: why.", examples: [Token has expired]}
        address: {$ref: "#/components/schemas/TokenAddress"}
    TokenAddress:
      type: object
      description: For a valid token that was made with `address`.
      required: [reference]
      properties:
        reference: {$ref: "#/components/schemas/Reference"}
    Credits:
      type: object
      required: [used, remaining, limit, is_unlimited, resets_at, enabled_features]
      properties:
        used: {type: number}
        remaining: {type: [number, "null"], description: "Null, since there is no quota."}
        limit: {type: integer, description: "-1, since there is no quota."}
        is_unlimited: {type: boolean}
        resets_at: {type: [string, "null"], format: date-time, description: The start of next month.}
        enabled_features: {type: array, items: {$ref: "#/components/schemas/Feature"}}
    UsageRequest:
      type: object
      examples:
        - {limit: 20}
      properties:
        start_time: {type: string, format: date-time, description: "The period's start. If left out, 30 days ago."}
        end_time: {type: string, format: date-time, description: "The period's end. If left out, now."}
        limit: {type: integer, minimum: 1, maximum: 500, default: 100, description: The most rows.}
        cursor: {type: string, description: "An earlier answer's `next_cursor`, for the rows that follow it."}
    UsageLog:
      type: object
      required: [status, count, logs, next_cursor]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        count: {type: integer, description: The length of `logs`.}
        logs: {type: array, items: {$ref: "#/components/schemas/UsageRow"}}
        next_cursor: {type: [string, "null"], description: The `cursor` of the next page. Null on the last one.}
    UsageRow:
      type: object
      required: [request_id, feature, path, status_code, credits, timestamp]
      properties:
        request_id: {$ref: "#/components/schemas/RequestId"}
        feature: {$ref: "#/components/schemas/Feature"}
        path: {type: string}
        status_code: {type: integer}
        credits: {type: number, description: 0 for a parse that failed.}
        timestamp: {type: string, format: date-time}
    UsageSummaryRequest:
      type: object
      properties:
        start_time: {type: string, format: date-time, description: "The period's start. If left out, this month's."}
        end_time: {type: string, format: date-time, description: "The period's end. If left out, now."}
    UsageSummary:
      type: object
      required: [status, summary]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        summary: {$ref: "#/components/schemas/UsageTotals"}
    UsageTotals:
      type: object
      required: [total_credits, total_requests, by_feature]
      properties:
        total_credits: {type: number}
        total_requests: {type: integer, format: int64}
        by_feature: {type: array, items: {$ref: "#/components/schemas/FeatureTotal"}}
    FeatureTotal:
      type: object
      required: [feature, credits, requests]
      properties:
        feature: {$ref: "#/components/schemas/Feature"}
        credits: {type: number}
        requests: {type: integer, format: int64}
    Feature:
      type: string
      enum: [smart_parser, cdsl_cas_parser, nsdl_cas_parser, cams_kfintech_cas_parser, inbound_email]
      x-enumDescriptions:
        smart_parser: A call of `/v4/smart/parse`.
        cdsl_cas_parser: A call of `/v4/cdsl/parse`.
        nsdl_cas_parser: A call of `/v4/nsdl/parse`.
        cams_kfintech_cas_parser: A call of `/v4/cams_kfintech/parse`.
        inbound_email: An accepted mail.
