paths:
  /v4/inbound-email/{id}/files:
    get:
      operationId: listFiles
      x-method: inbound_email.files.list
      x-list:
        items: files
        paging: cursor
        columns: [message_id, message_date, cas_type, parse_status, reconciliation_status, holdings_status,
                  summary.total_value, original_filename]
      tags: [Files]
      summary: List an address's files, oldest first
      description: >-
        Pass each answer's `cursor` as the next `since`, and no file is skipped or repeated. Reading removes nothing,
        and keeps an address alive that has neither a `callback_url` nor `keep_days`.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/Since"
        - $ref: "#/components/parameters/CursorLimit"
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: One page, with fresh links.
          content: {application/json: {schema: {$ref: "#/components/schemas/FilePage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
    post:
      operationId: uploadFile
      x-method: inbound_email.files.upload
      tags: [Files]
      summary: Add a PDF to an address
      description: >-
        It is parsed with `password` or the address's stored passwords, and then stored, published, sent by webhook and
        charged like a mail. A PDF that cannot be parsed is refused, and so is any that the address's rules refuse.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      requestBody: {$ref: "#/components/requestBodies/Pdf"}
      responses:
        "201":
          description: The new file.
          content: {application/json: {schema: {$ref: "#/components/schemas/StatementFile"}}}
        "400": {$ref: "#/components/responses/NotParsed"}
        "404": {$ref: "#/components/responses/NotFound"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

  /v4/inbound-email/{id}/files/{message_id}:
    get:
      operationId: getFile
      x-method: inbound_email.files.retrieve
      tags: [Files]
      summary: Read one file
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/MessageId"
      responses:
        "200":
          description: The file, with fresh links.
          content: {application/json: {schema: {$ref: "#/components/schemas/StatementFile"}}}
        "404": {$ref: "#/components/responses/NotFound"}
    delete:
      operationId: deleteFile
      x-method: inbound_email.files.delete
      tags: [Files]
      summary: Erase one file
      description: Erases its PDF and holdings for good, which ends its links. Needs an API key.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/MessageId"
      responses:
        "200":
          description: It is gone.
          content: {application/json: {schema: {$ref: "#/components/schemas/Deletion"}}}
        "404": {$ref: "#/components/responses/NotFound"}

  /v4/inbound-email/{id}/files/{message_id}/parse:
    post:
      operationId: parseFile
      x-method: inbound_email.files.parse
      tags: [Files]
      summary: Get a file's holdings, unlocking it if need be
      description: >-
        A locked file becomes `parsed` and keeps its place in the list. The address's stored passwords are tried after
        `password`, which is not stored. A change is an event of type `parsed`; no webhook is sent, and it costs
        nothing. Repeated wrong passwords get 429.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/MessageId"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/UnlockRequest"}}}
      responses:
        "200":
          description: The holdings.
          content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}
        "400": {$ref: "#/components/responses/NotParsed"}
        "404": {$ref: "#/components/responses/NotFound"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

  /v4/downloads/pdf/{filename}:
    get:
      operationId: downloadPdf
      x-method: downloads.pdf
      tags: [Files]
      summary: Download a file's PDF
      description: This is a file's `url`, unless that is a presigned S3 link. A bare GET of either works.
      security: []
      parameters:
        - $ref: "#/components/parameters/Filename"
        - $ref: "#/components/parameters/LinkExpires"
        - $ref: "#/components/parameters/LinkSignature"
      responses:
        "200":
          description: The PDF as it was mailed, still locked.
          content: {application/pdf: {schema: {type: string, format: binary}}}
        "403": {$ref: "#/components/responses/LinkEnded"}
        "503": {$ref: "#/components/responses/StorageUnavailable"}

  /v4/downloads/holdings/{message_id}:
    get:
      operationId: downloadHoldings
      x-method: downloads.holdings
      tags: [Files]
      summary: Download a parsed file's holdings
      description: This is a file's `holdings_url`.
      security: []
      parameters:
        - $ref: "#/components/parameters/MessageId"
        - $ref: "#/components/parameters/LinkExpires"
        - $ref: "#/components/parameters/LinkSignature"
      responses:
        "200":
          description: The holdings.
          content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}
        "403": {$ref: "#/components/responses/LinkEnded"}
        "503": {$ref: "#/components/responses/StorageUnavailable"}

components:
  parameters:
    MessageId:
      name: message_id
      in: path
      required: true
      description: The file's `message_id`.
      schema: {type: string}
    Filename:
      name: filename
      in: path
      required: true
      description: The file's `filename`.
      schema: {type: string}
    Since:
      name: since
      in: query
      description: An earlier `cursor`, or any ISO 8601 time (UTC if it has no offset). Only later items are listed.
      schema: {type: string}
    CursorLimit:
      name: limit
      in: query
      description: The most items in a page.
      schema: {type: integer, minimum: 1, maximum: 50, default: 20}
    Wait:
      name: wait
      in: query
      description: Seconds to wait if there is no item yet. The answer comes as soon as there is one.
      schema: {type: integer, minimum: 0, maximum: 30, default: 0}
    LinkExpires:
      name: expires
      in: query
      required: true
      description: The link's end, as the link gives it.
      schema: {type: integer, format: int64}
    LinkSignature:
      name: signature
      in: query
      required: true
      description: The link's signature, as the link gives it.
      schema: {type: string, format: password}

  schemas:
    FilePage:
      type: object
      required: [status, files, count, cursor]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        files: {type: array, items: {$ref: "#/components/schemas/StatementFile"}}
        count: {type: integer, description: The length of `files`.}
        cursor: {$ref: "#/components/schemas/Cursor"}
    Cursor:
      type: [string, "null"]
      description: The `since` of the next call. An empty page repeats `since`, or has null if there was none.
      examples: ["2025-02-22T20:01:12.000123+00:00", files_62ec1f3d0a07b]
    StatementFile:
      type: object
      description: One PDF of a mail, or an uploaded one.
      required: [message_id, filename, original_filename, message_date, cas_type, sender_email, size, url, expires_in,
                 received_at, sha256, sender_verification, parse_status, parse_error, summary,
                 reconciliation_status, holdings_status, holdings_url]
      properties:
        message_id: {type: string, description: "`att_…`. It names this PDF, not the mail."}
        filename: {type: string, description: "`{cas_type}_{YYYYMMDD}_{message_id}.pdf`"}
        original_filename: {type: string, description: "The attachment's name, which its sender chose."}
        message_date: {type: string, format: date, description: "The day on which the mail came in, in UTC."}
        cas_type:
          $ref: "#/components/schemas/Issuer"
          description: Who sent the original mail, or issued an uploaded PDF. The PDF's own issuer is `meta.issuer` in its holdings.
        sender_email:
          type: [string, "null"]
          description: The issuer's address. Null only for an upload.
          examples: [donotreply@camsonline.com]
        size: {type: integer, format: int64, description: Bytes of the PDF.}
        url: {type: string, format: uri, description: The PDF as it was mailed. It needs no key.}
        expires_in: {type: integer, format: int64, description: Seconds for which the two links work.}
        received_at: {type: string, format: date-time, description: "Rises strictly within an address, in microseconds."}
        sha256: {type: string, pattern: "^[0-9a-f]{64}$", description: Of the PDF.}
        sender_verification: {$ref: "#/components/schemas/SenderVerification"}
        parse_status: {$ref: "#/components/schemas/ParseStatus"}
        parse_error: {type: [string, "null"], description: Why it is not parsed.}
        summary:
          description: Null unless it is parsed.
          anyOf: [{$ref: "#/components/schemas/Summary"}, {type: "null"}]
        reconciliation_status:
          description: The holdings' `meta.reconciliation.status`. `ok` when all of the statement's checks hold. Null unless it is parsed.
          anyOf: [{$ref: "#/components/schemas/ReconciliationStatus"}, {type: "null"}]
        holdings_status:
          description: >-
            The holdings' `meta.reconciliation.holdings`: `ok` when the statement's totals prove the holdings, even if
            something else in it does not add up. Null unless it is parsed.
          anyOf: [{$ref: "#/components/schemas/HoldingsStatus"}, {type: "null"}]
        holdings_url:
          type: [string, "null"]
          format: uri
          description: All its holdings, with `meta.reconciliation`. It needs no key. Null unless it is parsed.
        inbound_email_id: {type: string, description: "In the tenant's feed: its address."}
        reference: {type: [string, "null"], description: "In the tenant's feed: its address's present `reference`."}
        forwarded_by:
          type: string
          description: "In the tenant's feed: the investor's address, as the mail claims it. Empty for an upload."
    UnlockRequest:
      type: object
      properties:
        password: {$ref: "#/components/schemas/PdfPassword"}
        again:
          type: boolean
          description: Parses a parsed file anew, as after an upgrade. If that fails, the earlier result stays. Needs an API key.
    SenderVerification:
      type: string
      enum: [dkim, header, body, upload]
      x-enumDescriptions:
        dkim: The issuer's signature verified, and it covers this PDF.
        header: A `From` header names the issuer, without proof.
        body: A quoted line in an inline forward names the issuer. Anyone could have typed it.
        upload: It was uploaded, so nothing but the PDF itself names the issuer.
    ParseStatus:
      type: string
      enum: [parsed, password_required, failed]
      x-enumDescriptions:
        parsed: Its holdings were read.
        password_required: No stored password opens it.
        failed: It is damaged, over a limit or no statement.
