package in.casmail.client.mcp;

import in.casmail.client.document.Operation;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which methods an MCP client may call. A pattern counts if it is found anywhere in the dotted name. */
record Permissions(boolean allowGets, List<Pattern> allowed, List<Pattern> blocked) {
    boolean permit(Operation operation) {
        boolean allowAll = !allowGets && allowed.isEmpty();
        boolean inAllowedSet = allowAll || (allowGets && operation.isGet()) || anyFinds(allowed, operation);
        return inAllowedSet && !anyFinds(blocked, operation);
    }

    /** Most likely misspelt, which in a block leaves the method open. */
    List<Pattern> patternsFindingNone(List<Operation> operations) {
        return Stream.concat(allowed.stream(), blocked.stream())
                .filter(pattern -> operations.stream().noneMatch(operation -> finds(pattern, operation)))
                .toList();
    }

    private static boolean anyFinds(List<Pattern> patterns, Operation operation) {
        return patterns.stream().anyMatch(pattern -> finds(pattern, operation));
    }

    /** Plain words may also spell the listed name. Tried on both names, a pattern that excludes would exclude nothing. */
    private static boolean finds(Pattern pattern, Operation operation) {
        return pattern.matcher(operation.name()).find()
                || (pattern.pattern().matches("[\\w|^$()]+")
                        && pattern.matcher(ApiTool.listedName(operation)).find());
    }
}
