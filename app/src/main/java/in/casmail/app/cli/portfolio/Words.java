package in.casmail.app.cli.portfolio;

import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.StatementFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the tables say in place of the JSON's constants. */
final class Words {
    private Words() {}

    static String of(Reason reason) {
        return switch (reason) {
            case NOT_A_FOLIO -> "it is in no folio";
            case INCOMPLETE_HISTORY -> "the statements do not show its whole history";
            case UNMATCHED_REVERSAL -> "a reversal undoes no known row";
            case UNEXPLAINED_ROW -> "a row cannot be explained";
            case NO_SOLUTION -> "no rate fits the cash flows that are known";
            case TOO_SHORT -> "its cash flows span under 30 days";
            case SEVERAL_SOLUTIONS -> "several rates fit its cash flows";
            case SEGREGATED -> "no statement gives the cost of segregated units";
            case UNPAIRED_MERGER -> "a merger's other side is missing or withheld";
            case NO_TAX_ROWS -> "only a depository shows a sale, without its STT and TDS";
            case COST_DIFFERS -> "its lots do not add up to the printed cost";
        };
    }

    static String of(Slice.Note note) {
        return switch (note) {
            case ANNIVERSARY -> "sold on the disputed anniversary";
            case EXEMPT -> "exempt";
            case GRANDFATHERED -> "grandfathered";
            case INDEXED -> "indexed";
            case NO_2018_NAV -> "needs its NAV in --nav-2018-file";
            case OLD_INDEX -> "needs the index from before 2017";
            case UNKNOWN_CLASS -> "needs its class in --tax-classes or --amfi-file";
            case UNKNOWN_COST -> "a gift, of unknown cost";
        };
    }

    static String account(Position position) {
        String kind = switch (position.kind()) {
            case FOLIO -> "Folio ";
            case DEMAT -> "Demat account ";
            case NPS -> "NPS account ";
        };
        return kind + Objects.toString(position.account(), "");
    }

    /** A sentence for each file that counts for nothing. */
    static List<String> filesLeftOut(Portfolio portfolio) {
        List<String> sentences = new ArrayList<>();
        for (StatementFile file : portfolio.statements()) {
            if (file.reason() != null) {
                sentences.add("Left out " + file.name() + ": " + of(file.reason()) + ".");
            }
        }
        return sentences;
    }

    private static String of(StatementFile.Unused reason) {
        return switch (reason) {
            case MISMATCH -> "its numbers do not add up";
            case PASSWORD_REQUIRED -> "it is locked";
            case FAILED -> "it could not be read";
        };
    }
}
