package in.casmail.app.server;

import in.casmail.app.settings.MailOptions;
import in.casmail.app.settings.SettingsException;
import in.casmail.ingest.dkim.Dkim;
import in.casmail.ingest.imap.ImapReader;
import in.casmail.ingest.imap.ImapSettings;
import in.casmail.ingest.intake.AddressForm;
import in.casmail.ingest.intake.Intake;
import in.casmail.ingest.smtp.SmtpServer;
import in.casmail.ingest.smtp.SmtpSettings;
import in.casmail.ingest.spool.Spool;
import in.casmail.scheduler.TimedJob;
import in.casmail.storage.Storage;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The running SMTP server and, if one is set up, the IMAP reader. */
public final class MailReceivers implements AutoCloseable {
    private final AddressForm addressForm;
    private final SmtpServer smtp;
    private final Optional<ImapReader> imap;
    private final Duration sweepInterval;

    private MailReceivers(AddressForm addressForm, SmtpServer smtp, Optional<ImapReader> imap, Duration sweepInterval) {
        this.addressForm = addressForm;
        this.smtp = smtp;
        this.imap = imap;
        this.sweepInterval = sweepInterval;
    }

    /** Throws {@link SettingsException}, with nothing started, for a bad setting or a port that is taken. */
    public static MailReceivers start(
            MailOptions options,
            InetAddress bind,
            String domain,
            Path spoolDirectory,
            Storage storage,
            MeterRegistry meters,
            Clock clock)
            throws IOException {
        SmtpSettings smtpSettings = options.smtp().settings(bind, domain);
        Optional<ImapSettings> imapSettings = options.imap().settings();
        Duration sweepInterval = options.imap().sweepInterval();
        var dkim = new Dkim(options.dkimKeys(clock), clock);
        var intake = new Intake(options.intake(domain), new Spool(spoolDirectory), dkim, storage, meters);

        SmtpServer smtp = listen(smtpSettings, intake);
        Optional<ImapReader> imap = imapSettings.map(
                settings -> ImapReader.start(settings, intake, storage.locks(), storage.signals(), meters));
        return new MailReceivers(intake.addressForm(), smtp, imap, sweepInterval);
    }

    public int smtpPort() {
        return smtp.port();
    }

    /** The address that the API hands out for an id or alias. */
    public String addressOf(String localPart) {
        return addressForm.addressOf(localPart);
    }

    /** The essential threads that have ended. Only a restart brings them back. */
    public List<String> stoppedThreads() {
        List<String> stopped = new ArrayList<>();
        if (smtp.hasStopped()) {
            stopped.add("smtp-accept");
        }
        if (imap.filter(ImapReader::hasStopped).isPresent()) {
            stopped.add("imap");
        }
        return stopped;
    }

    /** Each may run on any one node. */
    public List<TimedJob> timedJobs() {
        return imap.stream()
                .map(reader -> new TimedJob("imap-sweep", sweepInterval, reader::sweep))
                .toList();
    }

    /** Lets mails in flight finish, so storage must still be open. */
    @Override
    public void close() {
        smtp.close();
        imap.ifPresent(ImapReader::close);
    }

    private static SmtpServer listen(SmtpSettings settings, Intake intake) throws IOException {
        try {
            return SmtpServer.start(settings, intake);
        } catch (BindException e) {
            throw new SettingsException("Cannot listen for SMTP on %s:%d (CASMAIL_BIND, CASMAIL_SMTP_PORT): %s"
                    .formatted(
                            settings.address().getHostString(),
                            settings.address().getPort(),
                            e.getMessage()));
        }
    }
}
