package in.casmail.portfolio;

import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Three schemes of one folio over eight years, with everything that has lots: the first merges into the second. */
final class RandomLedgers {
    static final LocalDate START = LocalDate.of(2017, 1, 1);
    static final int DAYS = 3000;
    private static final List<String> ISINS = List.of(Fund.ISIN, Fund.OTHER_ISIN, "INF000K01AC3");

    private final Random random;
    private final List<List<Transaction>> ledgers = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private BigDecimal costs = BigDecimal.ZERO;
    private BigDecimal proceeds = BigDecimal.ZERO;
    private LocalDate day = START;

    RandomLedgers(Random random) {
        this.random = random;
        LocalDate merger = START.plusDays(200 + random.nextInt(DAYS / 2));
        boolean hasMerged = false;
        IntStream.range(0, ledgers.size()).forEach(scheme -> buy(scheme, "PURCHASE", figure(2), figure(3)));
        for (; day.isBefore(START.plusDays(DAYS - 10)); day = day.plusDays(random.nextLong(3) * random.nextInt(60))) {
            if (!hasMerged && day.isAfter(merger)) {
                hasMerged = true;
                BigDecimal amount = figure(2);
                add(
                        0,
                        "SWITCH_OUT_MERGER",
                        amount.negate(),
                        balance(0, LocalDate.MAX).negate());
                add(1, "SWITCH_IN_MERGER", amount, figure(3));
            }
            transact(hasMerged ? 1 + random.nextInt(2) : random.nextInt(3));
        }
    }

    /** Of all purchases and reinvestments, with stamp duty. */
    BigDecimal costs() {
        return costs;
    }

    /** Of all sales, with STT and TDS. */
    BigDecimal proceeds() {
        return proceeds;
    }

    /** The statement for these days, counted from the start. */
    Cas statement(Issuer issuer, int firstDay, int lastDay) {
        LocalDate from = START.plusDays(firstDay);
        LocalDate to = START.plusDays(lastDay);
        List<Fund> funds = IntStream.range(0, ledgers.size())
                .mapToObj(scheme -> new Fund(ledgers.get(scheme).stream()
                                .filter(row -> !row.date().isBefore(from)
                                        && !row.date().isAfter(to))
                                .toList())
                        .opening(balance(scheme, from).toPlainString())
                        .isin(ISINS.get(scheme))
                        .folio(issuer == Issuer.CAMS ? "77/1" : "77"))
                .toList();
        return new Cas(issuer, from, to, funds);
    }

    private void transact(int scheme) {
        BigDecimal amount = figure(2);
        BigDecimal units = figure(3);
        switch (random.nextInt(9)) {
            case 0, 1 -> sell(scheme, amount);
            case 2 -> {
                buy(scheme, "PURCHASE_SIP", amount, units);
                buy(scheme, "PURCHASE_SIP", amount, units);
            }
            case 3 -> {
                add(scheme, "PURCHASE_SIP", amount, units);
                add(scheme, "STAMP_DUTY_TAX", BigDecimal.ONE, null);
                day = day.plusDays(random.nextInt(2) * 4L);
                add(scheme, "REVERSAL", amount.negate(), units.negate());
                add(scheme, "STAMP_DUTY_TAX", BigDecimal.ONE.negate(), null);
            }
            case 4 -> add(scheme, random.nextBoolean() ? "DIVIDEND_PAYOUT" : "MISC", amount, null);
            case 5 -> buy(scheme, "DIVIDEND_REINVEST", amount, units);
            case 6 -> add(scheme, "PURCHASE", null, new BigDecimal("0.007"));
            default -> buy(scheme, "PURCHASE", amount, units);
        }
    }

    private void buy(int scheme, String type, BigDecimal amount, BigDecimal units) {
        BigDecimal duty = BigDecimal.valueOf(1 + random.nextInt(99), 2);
        add(scheme, type, amount, units);
        add(scheme, "STAMP_DUTY_TAX", duty, null);
        costs = costs.add(amount).add(duty);
    }

    private void sell(int scheme, BigDecimal amount) {
        BigDecimal share = BigDecimal.valueOf(1 + random.nextInt(90), 2);
        BigDecimal units = balance(scheme, LocalDate.MAX).multiply(share).setScale(3, RoundingMode.DOWN);
        if (units.signum() > 0) {
            BigDecimal tax = BigDecimal.valueOf(1 + random.nextInt(999), 2);
            add(scheme, "REDEMPTION", amount.negate(), units.negate());
            add(scheme, random.nextBoolean() ? "STT_TAX" : "TDS_TAX", tax, null);
            proceeds = proceeds.add(amount).add(tax);
        }
    }

    private void add(int scheme, String type, BigDecimal amount, BigDecimal units) {
        ledgers.get(scheme)
                .add(new Transaction(
                        day,
                        "Row",
                        TransactionType.valueOf(type),
                        amount,
                        units,
                        null,
                        null,
                        null,
                        Transaction.Details.NONE));
    }

    private BigDecimal balance(int scheme, LocalDate before) {
        return ledgers.get(scheme).stream()
                .filter(row -> row.date().isBefore(before) && row.units() != null)
                .map(Transaction::units)
                .reduce(new BigDecimal("0.000"), BigDecimal::add);
    }

    private BigDecimal figure(int decimals) {
        return BigDecimal.valueOf(1000 + random.nextInt(999_000), decimals);
    }
}
