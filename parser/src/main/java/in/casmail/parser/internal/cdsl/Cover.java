package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.HolderGroup;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cover's table, with a block for each group of holders that ends in its total. */
final class Cover {
    private record Block(Printed total, @Nullable Printed folios) {}

    private final List<Block> blocks = new ArrayList<>();
    private @Nullable Printed folios;

    void note(Row row) {
        for (Line line : row.lines()) {
            Span folioLabel = line.span("mutualfundfolios");
            if (folioLabel != null) {
                folios = new Printed(
                        row.page(), "Cover: Mutual Fund Folios", Numbers.orZero(line.figureAfter(folioLabel)));
            }
            Span totalLabel = line.span("totalportfoliovalue");
            if (totalLabel != null) {
                var total = new Printed(
                        row.page(), "Cover: Total Portfolio Value", Numbers.orZero(line.figureAfter(totalLabel)));
                blocks.add(new Block(total, folios));
                folios = null;
            }
        }
    }

    void addTotalsTo(List<HolderGroup> groups, Audit audit) {
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            audit.require(
                    index < groups.size(),
                    block.total().page(),
                    block.total().label(),
                    "its holders in the list of accounts");
            if (index < groups.size()) {
                groups.get(index).addTotal(block.total());
                if (block.folios() != null) {
                    groups.get(index).addFolioTotal(block.folios());
                }
            }
        }
    }
}
