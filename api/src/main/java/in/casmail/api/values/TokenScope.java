package in.casmail.api.values;

/** How far an access token reaches. */
public enum TokenScope {
    /** The addresses created with it, and those named when it was made. */
    OWN,
    /** All of its tenant's addresses. */
    TENANT;

    /** Tells a token from a key, so no key may begin with it. */
    public static final String TOKEN_PREFIX = "at_";
}
