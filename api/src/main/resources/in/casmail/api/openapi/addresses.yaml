paths:
  /v4/inbound-email:
    post:
      operationId: createAddress
      x-method: inbound_email.create
      tags: [Addresses]
      summary: Create an address
      description: >-
        With `keep_days`, the address lives until it is deleted and keeps each file that long. With only a
        `callback_url`, it lives as long and keeps each file for 48 hours. With neither, it ends with its files 30
        minutes after it was created or its files were last listed. The operator can change both times.
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/NewAddress"}}}
      responses:
        "201":
          description: The new address, with its `webhook_secret` if it has a `callback_url`.
          content: {application/json: {schema: {$ref: "#/components/schemas/Address"}}}
    get:
      operationId: listAddresses
      x-method: inbound_email.list
      x-list:
        items: inbound_emails
        paging: offset
        columns: [inbound_email_id, email, status, reference]
      tags: [Addresses]
      summary: List addresses, newest first
      parameters:
        - $ref: "#/components/parameters/StatusFilter"
        - $ref: "#/components/parameters/ReferenceFilter"
        - $ref: "#/components/parameters/EmailFilter"
        - $ref: "#/components/parameters/AddressLimit"
        - $ref: "#/components/parameters/Offset"
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/AddressPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
    delete:
      operationId: deleteReference
      x-method: inbound_email.delete_reference
      tags: [Addresses]
      summary: Delete every address of one reference
      description: >-
        Erases their files, holdings, events and passwords for good. Any other parameter is refused. Needs an API key.
      parameters:
        - $ref: "#/components/parameters/ReferenceToDelete"
      responses:
        "200":
          description: They are gone.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReferenceDeletion"}}}
        "400": {$ref: "#/components/responses/BadRequest"}

  /v4/inbound-email/{id}:
    get:
      operationId: getAddress
      x-method: inbound_email.retrieve
      tags: [Addresses]
      summary: Read an address
      parameters:
        - $ref: "#/components/parameters/AddressId"
      responses:
        "200":
          description: The address.
          content: {application/json: {schema: {$ref: "#/components/schemas/Address"}}}
        "404": {$ref: "#/components/responses/NotFound"}
    patch:
      operationId: updateAddress
      x-method: inbound_email.update
      tags: [Addresses]
      summary: Change or pause an address
      description: >-
        A field that is left out stays, and null gives it the value of a new address. Lists and `metadata` are replaced
        whole. New `pdf_passwords` are tried on the files that are still locked. Needs an API key.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/AddressChange"}}}
      responses:
        "200":
          description: The address, with its `webhook_secret` if a `callback_url` was given.
          content: {application/json: {schema: {$ref: "#/components/schemas/Address"}}}
        "404": {$ref: "#/components/responses/NotFound"}
    delete:
      operationId: deleteAddress
      x-method: inbound_email.delete
      tags: [Addresses]
      summary: Delete an address
      description: Erases its files, holdings and passwords for good. Later mail is refused.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      responses:
        "200":
          description: It is gone.
          content: {application/json: {schema: {$ref: "#/components/schemas/Deletion"}}}
        "404": {$ref: "#/components/responses/NotFound"}

  /v4/inbound-email/{id}/sample:
    post:
      operationId: sendSample
      x-method: inbound_email.sample
      tags: [Addresses]
      summary: Mail a synthetic statement to an address
      description: >-
        It goes through the server's own SMTP listener, like an investor's mail. Needs an API key. The answer is 403
        unless the server is bound to loopback or `CASMAIL_SAMPLES` is true.
      parameters:
        - $ref: "#/components/parameters/AddressId"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/SampleRequest"}}}
      responses:
        "200":
          description: What the SMTP listener answered.
          content: {application/json: {schema: {$ref: "#/components/schemas/SampleResult"}}}
        "404": {$ref: "#/components/responses/NotFound"}

components:
  parameters:
    AddressId:
      name: id
      in: path
      required: true
      description: The address's `inbound_email_id`.
      schema: {type: string, examples: [ie_0123456789ab]}
    StatusFilter:
      name: status
      in: query
      description: Which addresses to list.
      schema: {$ref: "#/components/schemas/StatusFilter"}
    ReferenceFilter:
      name: reference
      in: query
      description: Only for addresses with exactly this `reference`.
      schema: {type: string}
    ReferenceToDelete:
      name: reference
      in: query
      required: true
      description: The exact `reference` of the addresses to delete.
      schema: {type: string}
    EmailFilter:
      name: email
      in: query
      description: Only the address with this alias or whole mail address, in any case.
      schema: {type: string}
    AddressLimit:
      name: limit
      in: query
      description: The most addresses in a page.
      schema: {type: integer, minimum: 1, maximum: 100, default: 50}
    Offset:
      name: offset
      in: query
      description: How many addresses to skip.
      schema: {type: integer, minimum: 0, default: 0}

  schemas:
    NewAddress:
      type: object
      examples:
        - {reference: user-42, metadata: {plan: premium}}
      properties:
        callback_url: {$ref: "#/components/schemas/CallbackUrl"}
        alias:
          type: string
          pattern: "^[A-Za-z0-9][A-Za-z0-9-]{1,30}[A-Za-z0-9]$"
          description: >-
            The part before the @, in place of the id: 3 to 32 letters, digits or hyphens. It is put in lower case.
            An alias can be guessed, so consider `require_dkim`.
        allowed_sources:
          type: array
          items: {$ref: "#/components/schemas/Issuer"}
          description: The issuers whose statements are accepted. None means all.
        reference: {$ref: "#/components/schemas/Reference"}
        metadata: {$ref: "#/components/schemas/Metadata"}
        pdf_passwords:
          type: array
          maxItems: 5
          items: {type: string, format: password, maxLength: 256}
          writeOnly: true
          description: Passwords to try on each PDF. They are stored encrypted and never returned.
        require_dkim: {type: boolean, description: Accept only mail whose issuer's signature verifies.}
        keep_days: {$ref: "#/components/schemas/KeepDays"}
    FixedAddress:
      type: object
      description: >-
        Makes the token narrow: every address that it creates has exactly these fields, and a request that names other
        values, an alias or passwords gets 403. It shows no webhook secret, and deletes only addresses that it made and
        that do not last. `{}` is the least to give.
      properties:
        callback_url: {$ref: "#/components/schemas/CallbackUrl"}
        allowed_sources:
          type: array
          items: {$ref: "#/components/schemas/Issuer"}
          description: The issuers whose statements are accepted. None means all.
        reference: {$ref: "#/components/schemas/Reference"}
        metadata: {$ref: "#/components/schemas/Metadata"}
        pdf_passwords:
          type: array
          maxItems: 5
          items: {type: string, format: password, maxLength: 256}
          writeOnly: true
          description: Passwords to try on each PDF. The token carries them encrypted.
        require_dkim: {type: boolean, description: Accept only mail whose issuer's signature verifies.}
        keep_days: {$ref: "#/components/schemas/KeepDays"}
    AddressChange:
      type: object
      examples:
        - {status: paused}
      properties:
        status:
          description: Whether the address takes mail.
          anyOf: [{$ref: "#/components/schemas/AddressStatus"}, {type: "null"}]
        callback_url: {$ref: "#/components/schemas/CallbackUrl"}
        allowed_sources:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/Issuer"}
          description: The issuers whose statements are accepted. None means all.
        reference: {$ref: "#/components/schemas/Reference"}
        metadata:
          type: [object, "null"]
          maxProperties: 10
          additionalProperties: {type: string}
          description: Up to 10 strings of your own, in place of all the present ones.
        pdf_passwords:
          type: [array, "null"]
          maxItems: 5
          items: {type: string, format: password, maxLength: 256}
          writeOnly: true
          description: Passwords to try on each PDF, in place of the present ones.
        require_dkim: {type: [boolean, "null"], description: Accept only mail whose issuer's signature verifies.}
        keep_days: {$ref: "#/components/schemas/KeepDays"}
    Address:
      type: object
      required: [inbound_email_id, email, callback_url, allowed_sources, reference, metadata, status, created_at,
                 updated_at, require_dkim, keep_days, inactive, webhook_secret]
      properties:
        inbound_email_id: {type: string, pattern: "^ie_[0-9a-f]{12}$", examples: [ie_0123456789ab]}
        email: {type: string, description: What the investor forwards to., examples: [ie_0123456789ab@import.localhost]}
        callback_url: {$ref: "#/components/schemas/CallbackUrl"}
        allowed_sources:
          type: array
          items: {$ref: "#/components/schemas/Issuer"}
          description: Empty means all.
        reference: {$ref: "#/components/schemas/Reference"}
        metadata: {$ref: "#/components/schemas/Metadata"}
        status: {$ref: "#/components/schemas/AddressStatus"}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        require_dkim: {type: boolean}
        keep_days: {$ref: "#/components/schemas/KeepDays"}
        inactive: {type: boolean, description: "True after 30 days without mail. It still takes mail, and then wakes."}
        webhook_secret:
          type: [string, "null"]
          format: password
          description: "`whsec_…` when the address has just got a `callback_url` or a new secret; otherwise null."
    AddressPage:
      type: object
      required: [status, inbound_emails, total, limit, offset]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        inbound_emails: {type: array, items: {$ref: "#/components/schemas/Address"}}
        total: {type: integer, description: "How many addresses match, on all pages."}
        limit: {type: integer}
        offset: {type: integer}
    Deletion:
      type: object
      required: [status, msg]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        msg: {type: string, examples: [Inbound email deleted successfully]}
    ReferenceDeletion:
      type: object
      required: [status, deleted]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        deleted: {type: integer, description: How many addresses there were.}
    SampleRequest:
      type: object
      examples:
        - {issuer: cams}
      properties:
        issuer:
          $ref: "#/components/schemas/Issuer"
          description: Whose layout to draw. If left out, the address's first allowed source, or else `cams`.
        password:
          type: string
          format: password
          maxLength: 32
          description: Printable ASCII with which to lock the PDF. If left out, it is not locked.
    SampleResult:
      type: object
      required: [status, accepted, smtp_code, smtp_text]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        accepted: {type: boolean, description: False when the address's own rules refused the mail.}
        smtp_code: {type: integer, examples: [250]}
        smtp_text: {type: string}
    CallbackUrl:
      type: [string, "null"]
      format: uri
      maxLength: 2048
      description: Where each mail's webhook goes. It must be HTTPS, except on `localhost`.
    KeepDays:
      type: [integer, "null"]
      minimum: 1
      description: >-
        Days for which each file is kept, up to `CASMAIL_MAX_KEEP_DAYS` (400 by default). The address then lives until it
        is deleted. Only a key can set it.
    Reference:
      type: [string, "null"]
      maxLength: 256
      description: Your own name for the address, such as a user's id. Webhooks repeat it.
    Metadata:
      type: object
      maxProperties: 10
      additionalProperties: {type: string}
      description: Up to 10 strings of your own. Webhooks repeat them.
    AddressStatus:
      type: string
      enum: [active, paused]
      x-enumDescriptions:
        active: It takes mail.
        paused: Mail is deferred, and its sender tries again later.
    StatusFilter:
      type: string
      default: all
      enum: [active, paused, all]
      x-enumDescriptions: {active: Those that take mail., paused: Those that defer mail., all: Both.}
