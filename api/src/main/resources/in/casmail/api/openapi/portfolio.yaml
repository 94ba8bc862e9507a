paths:
  /v4/inbound-email/{id}/portfolio:
    get:
      operationId: getPortfolio
      x-method: inbound_email.portfolio
      tags: [Portfolio]
      summary: Get one portfolio from all of an address's statements
      description: >-
        Joins the files that the address holds now, drops the doubles, and adds returns and lots. Only statements that
        reconcile are used. A figure that cannot be known is null, with a reason. It costs nothing.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/WithTransactions"
        - $ref: "#/components/parameters/PortfolioFormat"
        - $ref: "#/components/parameters/PortfolioRows"
      responses:
        "200":
          description: The portfolio.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Portfolio"}}
            text/csv: {schema: {type: string}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/PortfolioTooLarge"}

  /v4/inbound-email/{id}/gains:
    get:
      operationId: getGains
      x-method: inbound_email.gains
      tags: [Portfolio]
      summary: Get the capital gains on an address's mutual fund folios
      description: >-
        Gains, not tax, which depends on what no statement shows. No tax adviser has checked the rules. Shares and demat
        units are left out, as their rows have no price. It costs nothing.
      parameters:
        - $ref: "#/components/parameters/AddressId"
        - $ref: "#/components/parameters/GainsYear"
        - $ref: "#/components/parameters/GainsFormat"
        - $ref: "#/components/parameters/GainsPan"
      responses:
        "200":
          description: The gains.
          headers:
            X-Incomplete: {$ref: "#/components/headers/Incomplete"}
          content:
            application/json: {schema: {$ref: "#/components/schemas/CapitalGains"}}
            text/csv: {schema: {type: string}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/PortfolioTooLarge"}

components:
  parameters:
    WithTransactions:
      name: transactions
      in: query
      description: False leaves out each position's `transactions`, which are most of the JSON.
      schema: {type: boolean, default: true}
    PortfolioFormat:
      name: format
      in: query
      description: "The form of the answer. Without it, JSON, or CSV for `Accept: text/csv`."
      schema:
        type: string
        enum: [json, csv]
        x-enumDescriptions: {json: The whole portfolio., csv: One table that is safe in a spreadsheet.}
    PortfolioRows:
      name: rows
      in: query
      description: What a row of the CSV is.
      schema:
        type: string
        enum: [positions, transactions, lots]
        default: positions
        x-enumDescriptions:
          positions: A position with its value and return.
          transactions: A transaction with its id.
          lots: A lot that is still held, or a position whose lots are withheld.
    GainsYear:
      name: year
      in: query
      description: Only the sales of this year from April to March, such as `2025-26`.
      schema: {type: string, pattern: "^[0-9]{4}-[0-9]{2}$"}
    GainsFormat:
      name: format
      in: query
      description: "The form of the answer. Without it, JSON, or CSV for `Accept: text/csv`."
      schema:
        type: string
        enum: [json, csv, 112a]
        x-enumDescriptions:
          json: Slices, totals and what is withheld.
          csv: A row for each slice and each withheld position.
          112a: CSV rows to paste into Schedule 112A of the income-tax return. It needs `year`.
    GainsPan:
      name: pan
      in: query
      description: Whose Schedule 112A, where the year's sales are under several PANs.
      schema: {type: string, format: password}

  headers:
    Incomplete:
      description: With `112a`, what the rows leave out or leave empty, if anything. The JSON says why.
      schema: {type: string}

  responses:
    PortfolioTooLarge:
      description: The address holds more files or rows than one portfolio may have. `msg` names the limit.
      headers:
        X-Should-Retry: {$ref: "#/components/headers/ShouldRetry"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}

  schemas:
    Portfolio:
      type: object
      required: [total_value, xirr, no_xirr, xirr_covers, statements, timeline, positions]
      properties:
        total_value: {type: number, description: Of the positions that are `held`.}
        xirr:
          type: [number, "null"]
          description: Per cent a year, before tax, over the pooled cash flows of the `held` and `closed` positions.
        no_xirr:
          description: Why `xirr` is null.
          anyOf: [{$ref: "#/components/schemas/WithheldReason"}, {type: "null"}]
        xirr_covers: {type: number, description: The value of the positions whose flows are in `xirr`.}
        statements:
          type: array
          items: {$ref: "#/components/schemas/PortfolioFile"}
          description: "Every file, by name."
        timeline:
          type: array
          items: {$ref: "#/components/schemas/PortfolioPoint"}
          description: "One point for each period end of the used statements, oldest first."
        positions:
          type: array
          items: {$ref: "#/components/schemas/Position"}
          description: "By kind, account, ISIN and name."
    PortfolioFile:
      type: object
      required: [name, message_id, issuer, from, to, value, used, reason]
      properties:
        name: {type: string, description: "Its `original_filename`, else its `filename`."}
        message_id: {type: [string, "null"], description: Null only from `casmail portfolio`.}
        issuer:
          description: Null unless it was parsed.
          anyOf: [{$ref: "#/components/schemas/Issuer"}, {type: "null"}]
        from: {type: [string, "null"], format: date}
        to: {type: [string, "null"], format: date}
        value: {type: [number, "null"], description: The statement's own total.}
        used: {type: boolean}
        reason:
          description: Why it is not used.
          anyOf: [{$ref: "#/components/schemas/UnusedReason"}, {type: "null"}]
    UnusedReason:
      type: string
      enum: [mismatch, password_required, failed]
      x-enumDescriptions:
        mismatch: Its numbers do not add up.
        password_required: It is still locked.
        failed: It could not be read.
    PortfolioPoint:
      type: object
      required: [date, value]
      properties:
        date: {type: string, format: date}
        value: {type: number, description: What `total_value` is by the statements that end on or before that date.}
    Position:
      type: object
      description: "One security in one account. Its name, units and value are those of the latest statement to list it."
      required: [kind, account, isin, name, pan, status, units, value, valued_on, previous, history, xirr, no_xirr,
                 no_lots, lots]
      properties:
        kind: {$ref: "#/components/schemas/PositionKind"}
        account:
          type: [string, "null"]
          description: "The folio number up to its `/`, the DP id and client id joined, or the PRAN."
        isin: {type: [string, "null"]}
        name: {type: [string, "null"]}
        pan: {type: [string, "null"], description: "The folio's, else the first holder's. It may be masked."}
        status: {$ref: "#/components/schemas/PositionStatus"}
        units: {type: [number, "null"], description: Null only for a pension that prints none.}
        value: {type: [number, "null"]}
        valued_on: {type: [string, "null"], format: date, description: "The valuation date, else the period's end."}
        previous:
          description: By the statement with the next earlier period end.
          anyOf: [{$ref: "#/components/schemas/Valuation"}, {type: "null"}]
        history: {$ref: "#/components/schemas/PositionHistory"}
        xirr: {type: [number, "null"], description: "Per cent a year, before tax."}
        no_xirr:
          description: Why `xirr` is null.
          anyOf: [{$ref: "#/components/schemas/WithheldReason"}, {type: "null"}]
        no_lots:
          description: Why `lots` is null.
          anyOf: [{$ref: "#/components/schemas/WithheldReason"}, {type: "null"}]
        lots:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/Lot"}
          description: "What is left of the purchases, oldest first."
        transactions:
          type: array
          items: {$ref: "#/components/schemas/Transaction"}
          description: "The rows of all statements, each once, by date. Absent with `transactions=false`."
    PositionKind:
      type: string
      enum: [folio, demat, nps]
      x-enumDescriptions:
        folio: A scheme in a mutual fund folio.
        demat: A security in a demat account.
        nps: A fund in a pension account.
    PositionStatus:
      type: string
      enum: [held, closed, unlisted, in_demat]
      x-enumDescriptions:
        held: It counts in `total_value`.
        closed: It has no units.
        unlisted: A series of statements that listed it has gone on without it.
        in_demat: A registrar's record of units that are counted in a demat account.
    PositionHistory:
      type: string
      enum: [complete, partial, gap, none]
      x-enumDescriptions:
        complete: The rows lead from no units to the latest.
        partial: "The rows add up, but the earliest statement opens with some units."
        gap: The rows do not lead from one printed balance to the next.
        none: No statement prints its opening units.
    Valuation:
      type: object
      required: [units, value, valued_on]
      properties:
        units: {type: [number, "null"]}
        value: {type: [number, "null"]}
        valued_on: {type: [string, "null"], format: date}
    Lot:
      type: object
      required: [date, units, cost]
      properties:
        date: {type: string, format: date}
        units: {type: number}
        cost: {type: [number, "null"], description: With stamp duty. Null for a gift.}
    WithheldReason:
      type: string
      description: "Where several apply, the first is given."
      enum: [not_a_folio, incomplete_history, unmatched_reversal, unexplained_row, no_solution, too_short,
             several_solutions, segregated, unpaired_merger, no_tax_rows, cost_differs]
      x-enumDescriptions:
        not_a_folio: Returns and gains are only for mutual fund folios.
        incomplete_history: Its `history` is not `complete`. A detailed statement from before the first purchase mends that.
        unmatched_reversal: A reversal undoes no row that is known.
        unexplained_row: "A tax row has no parent, the balance falls below 0, or units move for no known price or cause."
        no_solution: "XIRR only: nothing was paid in, the value is not known, or no rate fits."
        too_short: "XIRR only: under 30 days lie between the first flow and the last."
        several_solutions: "XIRR only: more than one rate fits."
        segregated: "Lots and gains only: no statement prints a segregated portfolio's share of the cost."
        unpaired_merger: "Lots and gains only: a merger has no one partner, or brings lots from a withheld position."
        no_tax_rows: "Lots and gains only: a sale comes from a depository's statement, which shows no STT or TDS."
        cost_differs: "Lots and gains only: the lots' cost is not the one that the registrar prints."

    CapitalGains:
      type: object
      required: [slices, totals, withheld]
      properties:
        slices:
          type: array
          items: {$ref: "#/components/schemas/GainSlice"}
          description: "In the order of positions, then of sales, then of lots."
        totals:
          type: array
          items: {$ref: "#/components/schemas/GainTotal"}
          description: "By year, PAN, class and term. They lack whatever is in `withheld`."
        withheld:
          type: array
          items: {$ref: "#/components/schemas/WithheldPosition"}
          description: "The folio positions whose gains cannot be known, whatever the year."
    GainSlice:
      type: object
      description: "The part of a sale that one lot serves, first in, first out. Its `notes` say why anything is null."
      required: [year, pan, account, isin, name, bought, sold, units, cost, proceeds, gain, class, term, taxable_gain, notes]
      properties:
        year: {type: string, examples: [2025-26]}
        pan: {type: [string, "null"]}
        account: {type: string}
        isin: {type: [string, "null"]}
        name: {type: [string, "null"]}
        bought: {type: string, format: date}
        sold: {type: string, format: date}
        units: {type: number}
        cost: {type: [number, "null"], description: With stamp duty.}
        proceeds: {type: number, description: Before STT and TDS.}
        gain: {type: [number, "null"]}
        class: {anyOf: [{$ref: "#/components/schemas/TaxClass"}, {type: "null"}]}
        term: {anyOf: [{$ref: "#/components/schemas/GainTerm"}, {type: "null"}]}
        taxable_gain:
          type: [number, "null"]
          description: "After grandfathering or indexation, and before any yearly exemption or set-off."
        notes: {type: array, items: {$ref: "#/components/schemas/GainNote"}}
    GainTotal:
      type: object
      description: A sum with a null in it is null.
      required: [year, pan, class, term, gain, taxable_gain]
      properties:
        year: {type: string}
        pan: {type: [string, "null"]}
        class: {anyOf: [{$ref: "#/components/schemas/TaxClass"}, {type: "null"}]}
        term: {anyOf: [{$ref: "#/components/schemas/GainTerm"}, {type: "null"}]}
        gain: {type: [number, "null"]}
        taxable_gain: {type: [number, "null"]}
    WithheldPosition:
      type: object
      required: [account, isin, name, reason]
      properties:
        account: {type: string}
        isin: {type: [string, "null"]}
        name: {type: [string, "null"]}
        reason: {$ref: "#/components/schemas/WithheldReason"}
    TaxClass:
      type: string
      enum: [equity, debt, other]
      x-enumDescriptions:
        equity: An equity-oriented fund.
        debt: A fund that invests mainly in debt and the money market.
        other: "Neither, such as a gold or overseas fund."
    GainTerm:
      type: string
      enum: [long, short]
      x-enumDescriptions: {long: Held for longer than its class requires., short: Not held so long.}
    GainNote:
      type: string
      enum: [anniversary, exempt, grandfathered, indexed, no_2018_nav, old_index, unknown_class, unknown_cost]
      x-enumDescriptions:
        anniversary: "Sold on the very day on which the holding period ends. That is disputed, and counted as short."
        exempt: Long-term equity sold before April 2018.
        grandfathered: Its value on 31 January 2018 may stand in for its cost.
        indexed: Its cost is raised by the cost inflation index.
        no_2018_nav: "It would be grandfathered, but the server lacks that day's NAV."
        old_index: "It would be indexed, by the series from before April 2017, which casmail lacks."
        unknown_class: Nothing tells the scheme's class.
        unknown_cost: The units were a gift.
