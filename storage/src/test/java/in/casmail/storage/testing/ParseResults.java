package in.casmail.storage.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.storage.file.ParseResult;

/** Results of parses that never ran. */
public final class ParseResults {
    private ParseResults() {}

    public static ParseResult withHoldings(String json) {
        return ParseResult.parsed("{}", true, out -> out.write(json.getBytes(UTF_8)));
    }
}
