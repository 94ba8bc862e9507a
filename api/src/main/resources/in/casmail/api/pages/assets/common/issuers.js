const PAN_HINT = "It is the first holder’s PAN, in capitals, such as ABCDE1234F.";

/** `site` is where an investor asks for a statement. A registrar's covers funds; a depository's, demat accounts too. */
export const ISSUERS = {
  cdsl: {
    name: "CDSL",
    sender: "eCAS@cdslstatement.com",
    site: "https://www.cdslindia.com/CAS/LoginCAS.aspx",
    isRegistrar: false,
    passwordHint: PAN_HINT,
  },
  nsdl: {
    name: "NSDL",
    sender: "NSDL-CAS@nsdl.co.in",
    site: "https://nsdlcas.nsdl.com/",
    isRegistrar: false,
    passwordHint: PAN_HINT,
  },
  cams: {
    name: "CAMS",
    sender: "donotreply@camsonline.com",
    site: "https://www.camsonline.com/Investors/Statements/Consolidated-Account-Statement",
    isRegistrar: true,
    passwordHint: "It is the password you chose when you ordered the statement from CAMS. If you chose none, try your PAN.",
  },
  kfintech: {
    name: "KFintech",
    sender: "samfS@kfintech.com",
    site: "https://mfs.kfintech.com/investor/General/ConsolidatedAccountStatement",
    isRegistrar: true,
    passwordHint: "It is the password you chose when you ordered the statement from KFintech.",
  },
};

/** An empty `allowed_sources` allows all. */
export function allowedIssuers(sources) {
  return sources.length > 0 ? sources : Object.keys(ISSUERS);
}

export function issuerName(source) {
  return ISSUERS[source]?.name ?? source;
}

/** As in “CDSL, NSDL or CAMS”. */
export function anyOf(sources) {
  return new Intl.ListFormat("en-IN", { type: "disjunction" }).format(sources.map(issuerName));
}

/** The source is null for an uploaded PDF, whose issuer shows only once it is open. */
export function passwordHint(source) {
  return (
    ISSUERS[source]?.passwordHint ??
    "For CDSL and NSDL it is the first holder’s PAN. For CAMS and KFintech it is the password you chose when you ordered the statement."
  );
}
