paths:
  /v4/smart/parse:
    post:
      operationId: parseSmart
      x-method: smart.parse
      tags: [Parse]
      summary: Parse a statement of any issuer
      description: Detects the issuer. A parse that succeeds costs 1 credit.
      requestBody: {$ref: "#/components/requestBodies/Pdf"}
      responses:
        "200": {$ref: "#/components/responses/Parsed"}
        "400": {$ref: "#/components/responses/NotParsed"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

  /v4/cdsl/parse:
    post:
      operationId: parseCdsl
      x-method: cdsl.parse
      tags: [Parse]
      summary: Parse a CDSL statement
      description: Refuses other issuers' statements. A parse that succeeds costs 1 credit.
      requestBody: {$ref: "#/components/requestBodies/Pdf"}
      responses:
        "200": {$ref: "#/components/responses/Parsed"}
        "400": {$ref: "#/components/responses/NotParsed"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

  /v4/nsdl/parse:
    post:
      operationId: parseNsdl
      x-method: nsdl.parse
      tags: [Parse]
      summary: Parse an NSDL statement
      description: Refuses other issuers' statements. A parse that succeeds costs 1 credit.
      requestBody: {$ref: "#/components/requestBodies/Pdf"}
      responses:
        "200": {$ref: "#/components/responses/Parsed"}
        "400": {$ref: "#/components/responses/NotParsed"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

  /v4/cams_kfintech/parse:
    post:
      operationId: parseCamsKfintech
      x-method: cams_kfintech.parse
      tags: [Parse]
      summary: Parse a CAMS or KFintech statement
      description: Refuses the depositories' statements. A parse that succeeds costs 1 credit.
      requestBody: {$ref: "#/components/requestBodies/Pdf"}
      responses:
        "200": {$ref: "#/components/responses/Parsed"}
        "400": {$ref: "#/components/responses/NotParsed"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

components:
  requestBodies:
    Pdf:
      required: true
      description: >-
        A file or a URL; the file wins when both are sent. In JSON, `pdf_file` is base64. In a form it is the PDF as it
        is, or base64, and it may also be named `file`.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ParseRequest"}}
        # With a schema of its own here, OpenAPI Generator writes Java that does not compile.
        multipart/form-data:
          schema: {$ref: "#/components/schemas/ParseRequest"}
          encoding: {pdf_file: {contentType: "application/pdf, text/plain"}}

  responses:
    Parsed:
      description: The holdings. Check `meta.reconciliation` before you rely on them.
      headers:
        X-Credits-Used: {$ref: "#/components/headers/CreditsUsed"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}

  headers:
    CreditsUsed:
      description: What this request cost.
      required: true
      schema: {type: number}

  schemas:
    ParseRequest:
      type: object
      properties:
        pdf_file:
          type: string
          format: byte
          contentEncoding: base64
          contentMediaType: application/pdf
          description: The statement's PDF.
        pdf_url: {type: string, format: uri, description: "Where the server fetches the PDF, such as a file's `url`."}
        password: {$ref: "#/components/schemas/PdfPassword"}
    PdfPassword:
      type: string
      format: password
      description: The PDF's password. It is tried as typed, and then with the slips of typing and pasting undone.
      x-environment: CASMAIL_PDF_PASSWORD
