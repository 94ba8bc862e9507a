paths:
  /v4/inbound-email/{id}/files/{message_id}/redact:
    post:
      operationId: redactFile
      x-method: inbound_email.files.redact
      tags: [Files]
      summary: Get a copy of a file that can go in a bug report
      description: >-
        The copy is a new, unlocked PDF that fails as the original does, without saying whose it is. Names, addresses,
        identifiers and all unknown words are masked. ISINs, dates and figures stay, so read it before you send it. It
        works on a file that is `failed` too. The address's passwords are tried, and `password`. It needs a key, costs
        nothing and changes nothing. Repeated requests with a `password` get 429.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/MessageId"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/RedactRequest"}}}
      responses:
        "200":
          description: The copy.
          headers:
            X-Same-Problems:
              description: Whether the copy gives the original's status, problems and figures.
              required: true
              schema: {type: string, pattern: "^(true|false)$", examples: ["true"]}
          content: {application/pdf: {schema: {type: string, format: binary}}}
        "400": {$ref: "#/components/responses/NotParsed"}
        "404": {$ref: "#/components/responses/NotFound"}
        "504": {$ref: "#/components/responses/ParseTimedOut"}

components:
  schemas:
    RedactRequest:
      type: object
      properties:
        password: {$ref: "#/components/schemas/PdfPassword"}
        figures:
          type: boolean
          default: false
          description: Masks ISINs, dates and figures too, which leaves only the layout.
        keep:
          type: array
          maxItems: 200
          items: {type: string, maxLength: 100}
          description: Words that stay although casmail does not know them, such as a new label.
        hide:
          type: array
          maxItems: 200
          items: {type: string, maxLength: 100}
          description: Words and numbers that are masked wherever they stand.
