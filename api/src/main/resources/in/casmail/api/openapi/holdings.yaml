components:
  schemas:
    Statement:
      type: object
      description: >-
        The holdings of one statement, in the same shape for every issuer and in the statement's order. What it does
        not print is null. Lists and objects are never null.
      required: [status, meta, investor, summary, demat_accounts, mutual_funds, insurance, nps]
      properties:
        status: {$ref: "#/components/schemas/Success"}
        meta: {$ref: "#/components/schemas/Meta"}
        investor: {$ref: "#/components/schemas/Investor"}
        summary: {$ref: "#/components/schemas/Summary"}
        demat_accounts: {type: array, items: {$ref: "#/components/schemas/DematAccount"}}
        mutual_funds:
          type: array
          items: {$ref: "#/components/schemas/Folio"}
          description: Funds held in a demat account are under that account instead.
        insurance: {$ref: "#/components/schemas/Insurance"}
        nps: {type: array, items: {$ref: "#/components/schemas/NpsAccount"}}
    Meta:
      type: object
      required: [cas_type, issuer, statement_period, generated_at, reconciliation]
      properties:
        cas_type: {$ref: "#/components/schemas/CasType"}
        issuer: {$ref: "#/components/schemas/Issuer"}
        statement_period: {$ref: "#/components/schemas/StatementPeriod"}
        generated_at: {type: string, format: date-time, description: "When it was parsed, not when it was issued."}
        reconciliation: {$ref: "#/components/schemas/Reconciliation"}
    CasType:
      type: string
      enum: [NSDL, CDSL, CAMS_KFINTECH]
      x-enumDescriptions:
        NSDL: NSDL's statement of demat accounts and folios.
        CDSL: CDSL's statement of demat accounts and folios.
        CAMS_KFINTECH: A registrar's statement of folios.
    StatementPeriod:
      type: object
      description: A statement as on one day has that day in both.
      required: [from, to]
      properties:
        from: {type: [string, "null"], format: date}
        to: {type: [string, "null"], format: date}
    Reconciliation:
      type: object
      description: How what was read compares with the running balances, prices and totals that the statement prints.
      required: [status, checks, problems]
      properties:
        status: {$ref: "#/components/schemas/ReconciliationStatus"}
        holdings: {$ref: "#/components/schemas/HoldingsStatus"}
        checks: {type: integer, description: How many comparisons were made.}
        problems: {type: array, items: {$ref: "#/components/schemas/ReconciliationProblem"}}
    ReconciliationStatus:
      type: string
      enum: [ok, mismatch]
      x-enumDescriptions:
        ok: Every check holds, and no row of a table went unread.
        mismatch: A number may be wrong or missing. See `problems`.
    HoldingsStatus:
      type: string
      description: >-
        The verdict on the holdings alone. Holdings that an earlier version stored lack it: go by the reconciliation's
        `status` then.
      enum: [ok, mismatch]
      x-enumDescriptions:
        ok: Every holding was read whole, and the printed totals and counts prove that none is missing.
        mismatch: A holding may be wrong or missing.
    ReconciliationProblem:
      type: object
      required: [page, where, expected, found]
      properties:
        page: {type: integer, description: Counted from 1.}
        where: {type: [string, "null"]}
        expected: {type: [string, "null"]}
        found: {type: [string, "null"]}
    Investor:
      type: object
      description: What the statement masks stays masked.
      required: [name, pan, email, mobile, address, pincode, cas_id]
      properties:
        name: {type: [string, "null"]}
        pan: {type: [string, "null"], description: "From a registrar: the folios' PAN, if they agree."}
        email: {type: [string, "null"]}
        mobile: {type: [string, "null"]}
        address: {type: [string, "null"], description: "On one line, with the PIN code."}
        pincode: {type: [string, "null"]}
        cas_id: {type: [string, "null"], description: From NSDL and CDSL.}
    Summary:
      type: object
      required: [total_value, accounts]
      properties:
        total_value: {type: number, description: The sum of the four kinds of account.}
        accounts: {$ref: "#/components/schemas/AccountTotals"}
    AccountTotals:
      type: object
      required: [demat, mutual_funds, insurance, nps]
      properties:
        demat: {$ref: "#/components/schemas/AccountTotal"}
        mutual_funds: {$ref: "#/components/schemas/AccountTotal"}
        insurance: {$ref: "#/components/schemas/AccountTotal"}
        nps: {$ref: "#/components/schemas/AccountTotal"}
    AccountTotal:
      type: object
      required: [count, total_value]
      properties:
        count: {type: integer, description: "Accounts, folios or policies."}
        total_value: {type: number, description: A policy's sum assured is not counted.}
    Holder:
      type: object
      description: The first holder comes first.
      required: [name, pan]
      properties:
        name: {type: [string, "null"]}
        pan: {type: [string, "null"]}

    DematAccount:
      type: object
      required: [demat_type, dp_id, dp_name, client_id, bo_id, value, linked_holders, holdings, additional_info]
      properties:
        demat_type: {$ref: "#/components/schemas/Depository"}
        dp_id: {type: [string, "null"], description: "At NSDL, `IN` and 6 digits. At CDSL, 8 digits."}
        dp_name: {type: [string, "null"], description: The broker or bank.}
        client_id: {type: [string, "null"], description: 8 digits.}
        bo_id: {type: [string, "null"], description: "At CDSL, `dp_id` and then `client_id`. At NSDL, null."}
        value: {type: number, description: The sum of its holdings.}
        linked_holders: {type: array, items: {$ref: "#/components/schemas/Holder"}}
        holdings: {$ref: "#/components/schemas/DematHoldings"}
        additional_info: {$ref: "#/components/schemas/DematAccountInfo"}
    Depository:
      type: string
      description: Where the account is, whoever issued the statement.
      enum: [NSDL, CDSL]
      x-enumDescriptions: {NSDL: National Securities Depository., CDSL: Central Depository Services.}
    DematAccountInfo:
      type: object
      required: [status, bo_status, bo_sub_status, bo_type, bsda, nominee, email, linked_pans]
      properties:
        status: {type: [string, "null"]}
        bo_status: {type: [string, "null"]}
        bo_sub_status: {type: [string, "null"]}
        bo_type: {type: [string, "null"]}
        bsda: {type: [string, "null"], description: "Whether it is a basic services account, as printed."}
        nominee: {type: [string, "null"]}
        email: {type: [string, "null"]}
        linked_pans: {type: array, items: {type: string}}
    DematHoldings:
      type: object
      required: [equities, demat_mutual_funds, corporate_bonds, government_securities, aifs]
      properties:
        equities: {type: array, items: {$ref: "#/components/schemas/Holding"}}
        demat_mutual_funds: {type: array, items: {$ref: "#/components/schemas/Holding"}}
        corporate_bonds: {type: array, items: {$ref: "#/components/schemas/Holding"}}
        government_securities:
          type: array
          items: {$ref: "#/components/schemas/Holding"}
          description: With sovereign gold bonds, treasury bills and state loans.
        aifs: {type: array, items: {$ref: "#/components/schemas/Holding"}, description: Alternative investment funds.}
    Holding:
      type: object
      description: A security that was sold out in the period stays, with no units.
      required: [isin, name, units, value, transactions, additional_info]
      properties:
        isin: {type: [string, "null"]}
        name: {type: [string, "null"]}
        units: {type: number, description: "The closing balance, with pledged and locked units."}
        value: {type: [number, "null"], description: Market value.}
        transactions: {type: array, items: {$ref: "#/components/schemas/Transaction"}}
        additional_info: {$ref: "#/components/schemas/HoldingInfo"}
    HoldingInfo:
      type: object
      description: The optional fields are a bond's, and absent unless printed.
      required: [open_units, close_units]
      properties:
        open_units: {type: [number, "null"]}
        close_units: {type: [number, "null"]}
        coupon_rate: {type: string, examples: [8.5%]}
        maturity_date: {type: string, format: date}
        face_value: {type: number, description: Of one unit.}
        market_value: {type: number, description: Of one unit.}

    Folio:
      type: object
      required: [folio_number, amc, registrar, value, linked_holders, schemes, additional_info]
      properties:
        folio_number: {type: string, description: Unique only within a fund house.}
        amc: {type: [string, "null"], description: The fund house.}
        registrar: {type: [string, "null"], description: "`CAMS`, `KFINTECH`, or another as printed."}
        value: {type: number, description: The sum of its schemes.}
        linked_holders: {type: array, items: {$ref: "#/components/schemas/Holder"}}
        schemes: {type: array, items: {$ref: "#/components/schemas/Scheme"}}
        additional_info: {$ref: "#/components/schemas/FolioInfo"}
    FolioInfo:
      type: object
      required: [pan, kyc, pankyc]
      properties:
        pan: {type: [string, "null"]}
        kyc: {type: [string, "null"], description: "The KYC status as printed, such as `OK`."}
        pankyc: {type: [string, "null"], description: The PAN's status as printed.}
    Scheme:
      type: object
      required: [isin, name, type, units, nav, value, cost, gain, transactions, nominees, additional_info]
      properties:
        isin: {type: [string, "null"]}
        name: {type: [string, "null"]}
        type: {$ref: "#/components/schemas/SchemeType"}
        units: {type: number, description: The closing balance.}
        nav: {type: [number, "null"], description: On the day of valuation.}
        value: {type: [number, "null"]}
        cost: {type: [number, "null"]}
        gain: {$ref: "#/components/schemas/Gain"}
        transactions: {type: array, items: {$ref: "#/components/schemas/Transaction"}}
        nominees: {type: array, items: {type: string}}
        additional_info: {$ref: "#/components/schemas/SchemeInfo"}
    SchemeType:
      type: string
      enum: [Equity, Debt, Hybrid, Other]
      x-enumDescriptions:
        Equity: Invests mainly in shares.
        Debt: Invests mainly in bonds and the money market.
        Hybrid: Invests in both.
        Other: Another kind, or not known. Statements seldom say.
    Gain:
      type: object
      description: Worked out, not printed.
      required: [absolute, percentage]
      properties:
        absolute: {type: [number, "null"], description: "`value` less `cost`."}
        percentage: {type: [number, "null"], description: "Of `cost`, to two decimals. Null if that is null or 0."}
    SchemeInfo:
      type: object
      required: [advisor, rta_code, amfi, is_demat, open_units, close_units]
      properties:
        advisor: {type: [string, "null"], description: "The distributor, or direct."}
        rta_code: {type: [string, "null"], description: The registrar's code for the scheme.}
        amfi: {type: [string, "null"], description: AMFI's code for the scheme.}
        is_demat: {type: [boolean, "null"]}
        open_units: {type: [number, "null"]}
        close_units: {type: [number, "null"]}
        valuation_date:
          type: [string, "null"]
          format: date
          description: >-
            The date beside the market value, else that of the NAV. It is often before the period's end. Absent from
            holdings that an earlier version stored.

    Transaction:
      type: object
      description: Only holdings that an earlier version stored lack `id`, `applies_to` and `reverses`.
      required: [date, description, type, amount, units, nav, balance, dividend_rate, additional_info]
      properties:
        id:
          type: string
          description: >-
            Opaque, and unique in a statement. The same row has the same id in every statement and every version, so
            it is the key for dropping doubles.
          examples: [txn_5f0c1e7a9b3d42c68e01a7b4]
        date: {type: string, format: date}
        description: {type: [string, "null"]}
        type: {$ref: "#/components/schemas/TransactionType"}
        amount: {type: [number, "null"], description: "With the sign of `units`. If not printed, units times price."}
        units: {type: [number, "null"], description: "Positive in, negative out, and null where none move."}
        nav: {type: [number, "null"], description: That day's NAV or price.}
        balance: {type: [number, "null"], description: "Units held afterwards, if printed."}
        dividend_rate: {type: [number, "null"], description: Rupees for each unit.}
        applies_to: {type: [string, "null"], description: "On a tax row, the id of the row that it is charged on."}
        reverses: {type: [string, "null"], description: "On a reversal, the id of the row that it undoes, if listed."}
        additional_info: {$ref: "#/components/schemas/TransactionInfo"}
    TransactionInfo:
      type: object
      description: Only what the row prints.
      properties:
        credit: {type: number, description: Units into a demat account.}
        debit: {type: number, description: "Units out of a demat account, without a sign."}
        order_no: {type: string}
        price: {type: number}
        stamp_duty: {type: number, description: Where it is a column and not a row of its own.}
        income_distribution: {type: number}
        capital_withdrawal: {type: number}
    TransactionType:
      type: string
      enum: [PURCHASE, PURCHASE_SIP, REDEMPTION, SWITCH_IN, SWITCH_IN_MERGER, SWITCH_OUT, SWITCH_OUT_MERGER,
             DIVIDEND_PAYOUT, DIVIDEND_REINVEST, SEGREGATION, STAMP_DUTY_TAX, STT_TAX, TDS_TAX, REVERSAL, MISC, UNKNOWN]
      x-enumDescriptions:
        PURCHASE: A single purchase, or a credit to a demat account.
        PURCHASE_SIP: An instalment of a systematic plan.
        REDEMPTION: A sale, or a debit from a demat account.
        SWITCH_IN: Units bought by leaving another scheme.
        SWITCH_IN_MERGER: Units received when another scheme merged into this one.
        SWITCH_OUT: Units sold to enter another scheme.
        SWITCH_OUT_MERGER: Units given up when this scheme merged into another.
        DIVIDEND_PAYOUT: A dividend (IDCW) paid in money.
        DIVIDEND_REINVEST: A dividend (IDCW) paid in units.
        SEGREGATION: Units of a segregated portfolio.
        STAMP_DUTY_TAX: Stamp duty.
        STT_TAX: Securities transaction tax.
        TDS_TAX: Tax deducted at source.
        REVERSAL: An earlier row was rejected or undone.
        MISC: Something else that is known, such as a pledge or a corporate action.
        UNKNOWN: Its description was not recognised. Its numbers are as printed.

    Insurance:
      type: object
      required: [life_insurance_policies]
      properties:
        life_insurance_policies: {type: array, items: {$ref: "#/components/schemas/LifePolicy"}}
    LifePolicy:
      type: object
      required: [policy_number, provider, policy_name, life_assured, status, sum_assured, premium_amount,
                 premium_frequency, additional_info]
      properties:
        policy_number: {type: [string, "null"]}
        provider: {type: [string, "null"]}
        policy_name: {type: [string, "null"]}
        life_assured: {type: [string, "null"]}
        status: {type: [string, "null"], description: "As printed, such as `Active`."}
        sum_assured: {type: [number, "null"]}
        premium_amount: {type: [number, "null"]}
        premium_frequency: {type: [string, "null"], description: "As printed, such as `Annual`."}
        additional_info: {type: object, additionalProperties: true}
    NpsAccount:
      type: object
      description: An account in the National Pension System.
      required: [pran, cra, value, linked_holders, funds, additional_info]
      properties:
        pran: {type: [string, "null"], description: The account's number.}
        cra: {type: [string, "null"], description: The agency that keeps its records.}
        value: {type: number, description: "The sum of its funds, or the printed value if none are listed."}
        linked_holders: {type: array, items: {$ref: "#/components/schemas/Holder"}}
        funds: {type: array, items: {$ref: "#/components/schemas/NpsFund"}}
        additional_info: {type: object, additionalProperties: true}
    NpsFund:
      type: object
      required: [name, units, nav, value, cost, additional_info]
      properties:
        name: {type: [string, "null"]}
        units: {type: [number, "null"]}
        nav: {type: [number, "null"]}
        value: {type: [number, "null"]}
        cost: {type: [number, "null"]}
        additional_info: {$ref: "#/components/schemas/NpsFundInfo"}
    NpsFundInfo:
      type: object
      required: [tier, manager]
      properties:
        tier: {type: [integer, "null"], minimum: 1, maximum: 2}
        manager: {type: [string, "null"], description: The pension fund's manager.}
