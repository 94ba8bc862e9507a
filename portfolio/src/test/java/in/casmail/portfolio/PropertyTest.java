package in.casmail.portfolio;

import static in.casmail.portfolio.RandomLedgers.DAYS;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.model.Issuer;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PropertyTest {
    private static final int SEEDS = 150;

    @Test
    void howeverALedgerIsCutAndShuffledTheResultIsThatOfTheWhole() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            var ledgers = new RandomLedgers(random);
            Portfolio whole = Cas.portfolioOf(ledgers.statement(Issuer.CAMS, 0, DAYS));
            List<Cas> pieces = cut(ledgers, random);

            Portfolio joined = shuffled(pieces, random);

            assertThat(joined.positions())
                    .as("seed %d", seed)
                    .map(PropertyTest::facts)
                    .isEqualTo(
                            whole.positions().stream().map(PropertyTest::facts).toList());
            assertThat(List.of(joined.totalValue(), joined.xirr(), joined.xirrCovers()))
                    .isEqualTo(List.of(whole.totalValue(), whole.xirr(), whole.xirrCovers()));
            assertThat(CapitalGains.WITHOUT_LISTS.of(joined).totals())
                    .isEqualTo(CapitalGains.WITHOUT_LISTS.of(whole).totals());
            assertThat(shuffled(pieces, random))
                    .as("seed %d in another order", seed)
                    .isEqualTo(joined);
        }
    }

    @Test
    void slicesAndLotsAddUpToTheCostsAndProceedsToThePaisa() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var ledgers = new RandomLedgers(new Random(seed));
            Portfolio portfolio = Cas.portfolioOf(ledgers.statement(Issuer.CAMS, 0, DAYS));
            Gains gains = CapitalGains.WITHOUT_LISTS.of(portfolio);
            assertThat(gains.withheld()).as("seed %d", seed).isEmpty();
            List<Lot> lots = portfolio.positions().stream()
                    .flatMap(each -> each.lots().stream())
                    .toList();

            assertThat(sum(gains.slices(), Slice::cost).add(sum(lots, Lot::cost)))
                    .as("seed %d", seed)
                    .isEqualTo(ledgers.costs());
            assertThat(sum(gains.slices(), Slice::proceeds)).as("seed %d", seed).isEqualTo(ledgers.proceeds());
            assertThat(portfolio.positions())
                    .allSatisfy(each -> assertThat(sum(each.lots(), Lot::units))
                            .isEqualByComparingTo(each.latest().units()));
        }
    }

    /** Registrars' statements that leave no day out, and some more from anyone, for any days. */
    private static List<Cas> cut(RandomLedgers ledgers, Random random) {
        List<Cas> pieces = new ArrayList<>();
        for (int covered = -1; covered < DAYS; ) {
            int first = Math.max(0, covered + 1 - random.nextInt(2) * random.nextInt(600));
            covered = Math.min(DAYS, covered + 1 + random.nextInt(500));
            pieces.add(ledgers.statement(random.nextBoolean() ? Issuer.CAMS : Issuer.KFINTECH, first, covered));
        }
        for (int extra = random.nextInt(6); extra > 0; extra--) {
            int last = random.nextInt(DAYS + 1);
            pieces.add(
                    ledgers.statement(List.of(Issuer.values()).get(random.nextInt(4)), random.nextInt(last + 1), last));
        }
        pieces.add(pieces.get(random.nextInt(pieces.size())));
        return pieces;
    }

    private static Portfolio shuffled(List<Cas> pieces, Random random) {
        Collections.shuffle(pieces, random);
        return Cas.portfolioOf(pieces.toArray(Cas[]::new));
    }

    /** All but {@code previous}, which one statement cannot have. */
    private static List<Object> facts(Position position) {
        return Arrays.asList(
                position.account(),
                position.isin(),
                position.status(),
                position.latest(),
                position.history(),
                position.xirr(),
                position.lots(),
                position.sales(),
                position.linkedRows());
    }

    private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> field) {
        return items.stream().map(field).reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
