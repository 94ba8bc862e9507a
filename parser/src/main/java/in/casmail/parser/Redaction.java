package in.casmail.parser;

import java.util.List;

/** How the making of a redacted copy ended. */
public sealed interface Redaction {

    /**
     * The copy was written.
     *
     * @param maskedWords the words that were masked for not being known, in lower case. They are the statement's own, and
     *     may be names: show them only to its owner.
     * @param differences sentences on how the copy parses otherwise than the original, which quote neither
     * @param blankPages the pages that could not be read, counted from 1
     * @param fileNameIsPersonal whether the copy's file name holds a word or number that is masked in the copy
     */
    record Written(
            List<String> maskedWords, List<String> differences, List<Integer> blankPages, boolean fileNameIsPersonal)
            implements Redaction {
        public Written {
            maskedWords = List.copyOf(maskedWords);
            differences = List.copyOf(differences);
            blankPages = List.copyOf(blankPages);
        }

        /** Whether the copy gives the original's status, problems and figures, or is refused for the same reason. */
        public boolean failsAlike() {
            return differences.isEmpty();
        }
    }

    /**
     * There is no copy, since no page could be reached.
     *
     * @param outcome {@link ParseOutcome.Locked} or {@link ParseOutcome.Unreadable}
     */
    record Unopened(ParseOutcome outcome) implements Redaction {}
}
