package in.casmail.parser.internal.registrar;

import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Scheme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers schemes into folios, in order of first appearance. */
final class Folios {
    private record Entry(
            FolioLine line,
            @Nullable String amc,
            @Nullable String registrar,
            @Nullable String holder,
            List<Scheme> schemes) {}

    private final Map<String, Entry> byHouseAndNumber = new LinkedHashMap<>();
    private final Set<String> pans = new HashSet<>();

    /** A number is unique only within a fund house. A summary names none, so there the registrar stands in. */
    void add(@Nullable String amc, SchemeHeader header, Scheme scheme) {
        FolioLine line = header.folio();
        String key = (amc == null ? header.registrar() : amc) + "\n" + line.number();
        byHouseAndNumber
                .computeIfAbsent(
                        key, unused -> new Entry(line, amc, header.registrar(), header.holder(), new ArrayList<>()))
                .schemes()
                .add(scheme);
        if (line.pan() != null) {
            pans.add(line.pan());
        }
    }

    /** Relatives who share a mail address share a statement, and then no one PAN is the investor's. */
    @Nullable
    String commonPan() {
        return pans.size() == 1 ? pans.iterator().next() : null;
    }

    List<Folio> toList() {
        List<Folio> folios = new ArrayList<>();
        for (Entry entry : byHouseAndNumber.values()) {
            FolioLine line = entry.line();
            List<Holder> holders = entry.holder() == null ? List.of() : List.of(new Holder(entry.holder(), line.pan()));
            folios.add(new Folio(
                    line.number(),
                    entry.amc(),
                    entry.registrar(),
                    holders,
                    entry.schemes(),
                    line.pan(),
                    line.kyc(),
                    line.panKyc()));
        }
        return folios;
    }
}
