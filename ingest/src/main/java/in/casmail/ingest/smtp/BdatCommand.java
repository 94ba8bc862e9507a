package in.casmail.ingest.smtp;

import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** Turns BDAT off, because the library takes a chunk that a disconnect cut short for a whole mail. */
final class BdatCommand extends BaseCommand {
    BdatCommand() {
        super("BDAT", "Not supported.");
    }

    @Override
    public void execute(String line, Session session) throws DropConnectionException {
        // The chunk follows at once, and would be read as commands if the connection stayed open.
        throw new DropConnectionException(502, "5.5.1 BDAT is not supported. Please use DATA.");
    }
}
