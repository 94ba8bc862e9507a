package in.casmail.portfolio.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import in.casmail.parser.StatementJson;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.StatementFile;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the JSON of the commands and the routes. */
public enum JsonReport {
    COMPACT,
    INDENTED;

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private static final Columns<Portfolio> HEAD = new Columns<Portfolio>()
            .add("total_value", Portfolio::totalValue)
            .add("xirr", portfolio -> portfolio.xirr().percent())
            .add("no_xirr", portfolio -> portfolio.xirr().reason())
            .add("xirr_covers", Portfolio::xirrCovers);

    private static final Columns<StatementFile> STATEMENT = new Columns<StatementFile>()
            .add("name", StatementFile::name)
            .add("message_id", StatementFile::id)
            .add("issuer", StatementFile::issuer)
            .add("from", file -> file.period().from())
            .add("to", file -> file.period().to())
            .add("value", StatementFile::value)
            .add("used", StatementFile::isUsed)
            .add("reason", StatementFile::reason);

    private static final Columns<Portfolio.Point> POINT =
            new Columns<Portfolio.Point>().add("date", Portfolio.Point::date).add("value", Portfolio.Point::value);

    private static final Columns<Slice> SLICE = new Columns<Slice>()
            .add("year", Slice::year)
            .add("pan", slice -> slice.position().pan())
            .addAll("", Tables.SCHEME, Slice::position)
            .addAll("", Tables.DISPOSAL, slice -> slice);

    private static final Columns<Gains.Total> TOTAL = new Columns<Gains.Total>()
            .add("year", Gains.Total::year)
            .add("pan", Gains.Total::pan)
            .add("class", Gains.Total::taxClass)
            .add("term", Gains.Total::term)
            .add("gain", Gains.Total::gain)
            .add("taxable_gain", Gains.Total::taxableGain);

    private static final Columns<Position> WITHHELD = new Columns<Position>()
            .addAll("", Tables.SCHEME, position -> position)
            .add("reason", Position::noLots);

    private static final Columns<Position> POSITION = new Columns<Position>()
            .add("kind", Position::kind)
            .addAll("", Tables.SCHEME, position -> position)
            .addAll("", Tables.STANDING, position -> position);

    public void write(Portfolio portfolio, boolean withTransactions, OutputStream out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            HEAD.writeFields(portfolio, json);
            STATEMENT.writeList("statements", portfolio.statements(), json);
            POINT.writeList("timeline", portfolio.timeline(), json);
            json.writeArrayFieldStart("positions");
            for (Position position : portfolio.positions()) {
                write(position, withTransactions, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    public void write(Gains gains, OutputStream out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            SLICE.writeList("slices", gains.slices(), json);
            TOTAL.writeList("totals", gains.totals(), json);
            WITHHELD.writeList("withheld", gains.withheld(), json);
            json.writeEndObject();
        }
    }

    private static void write(Position position, boolean withTransactions, JsonGenerator json) throws IOException {
        json.writeStartObject();
        POSITION.writeFields(position, json);
        json.writeFieldName("previous");
        Tables.VALUATION.writeObject(position.previous(), json);
        Tables.RETURNS.writeFields(position, json);
        Tables.LOT.writeList("lots", position.lots(), json);
        if (withTransactions) {
            StatementJson.writeTransactions(position.linkedRows(), json);
        }
        json.writeEndObject();
    }

    private JsonGenerator generator(OutputStream out) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(out);
        return this == INDENTED ? json.useDefaultPrettyPrinter() : json;
    }
}
