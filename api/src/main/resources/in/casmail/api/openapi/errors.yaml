components:
  responses:
    BadRequest:
      description: A field or a query value breaks its rule, which `msg` names.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    KeyMissing:
      description: The header `x-api-key` is missing.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    Forbidden:
      description: The key or token is unknown or has expired, or may not be used here.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    LinkEnded:
      description: The link has expired or was altered. Polling the address gives a fresh one.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    NotFound:
      description: The address or file is unknown, deleted, expired or out of the caller's reach.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    BodyTooSlow:
      description: The request body came too slowly, or not whole.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    TooLarge:
      description: The body or the PDF is over a limit, which `msg` or `detail` names.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    NotParsed:
      description: The PDF is missing, locked, damaged or no statement that this route takes. See `code` and, for an upload, `reason`.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    RateLimited:
      description: Too many requests, parses at once, or wrong passwords for one file.
      headers:
        Retry-After: {$ref: "#/components/headers/RetryAfter"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    ServerError:
      description: A fault in casmail. Its log has the request's id.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    StorageUnavailable:
      description: The database or the file store does not answer.
      headers:
        Retry-After: {$ref: "#/components/headers/RetryAfter"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
    ParseTimedOut:
      description: The parse ran out of time, and would again.
      headers:
        X-Should-Retry: {$ref: "#/components/headers/ShouldRetry"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}

  headers:
    RetryAfter:
      description: Seconds to wait before trying again.
      required: true
      schema: {type: integer, minimum: 0}
    ShouldRetry:
      description: False when the same request would fail again.
      schema: {type: boolean}

  schemas:
    Failure:
      type: object
      description: The body of every error.
      required: [status, msg]
      properties:
        status: {$ref: "#/components/schemas/Failed"}
        msg: {type: string, description: What went wrong., examples: [Inbound email not found]}
        code: {$ref: "#/components/schemas/FailureCode"}
        detail: {type: string, description: "More about the cause. On the account routes, `msg` again."}
        reason: {$ref: "#/components/schemas/RejectionReason", description: Why the address refused an upload.}
    Failed:
      type: string
      enum: [failed]
      x-enumDescriptions: {failed: The request was not carried out.}
    FailureCode:
      type: string
      description: Present where a program can act on the cause.
      enum:
        - INVALID_API_KEY
        - INVALID_PASSWORD
        - INVALID_PDF
        - UNSUPPORTED_FORMAT
        - FILE_TOO_LARGE
        - RATE_LIMITED
        - PARSING_ERROR
        - TIMEOUT
      x-enumDescriptions:
        INVALID_API_KEY: The key or token is missing, unknown or expired.
        INVALID_PASSWORD: The PDF's password is missing or wrong.
        INVALID_PDF: Not a PDF, a damaged one, or bad base64.
        UNSUPPORTED_FORMAT: A PDF that is no statement, a scan, or another issuer's statement on a named route.
        FILE_TOO_LARGE: The PDF or the body is over a limit.
        RATE_LIMITED: Try again after `Retry-After`.
        PARSING_ERROR: A fault in casmail while parsing.
        TIMEOUT: The parse ran out of time.
