package in.casmail.ingest.smtp;

import in.casmail.ingest.intake.Intake;
import in.casmail.storage.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Executors;
import org.subethamail.smtp.internal.proxy.ProxyHandler.ProxyResult;
import org.subethamail.smtp.internal.proxy.ProxyProtocolV1V2Handler;
import org.subethamail.smtp.internal.server.CommandHandler;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.smtp.server.Session;

/** Receives mail over SMTP: SubEthaSMTP, with our own commands where its own could lose or invent a mail. */
public final class SmtpServer implements AutoCloseable {
    private static final Duration DRAIN_TIME = Duration.ofSeconds(15);

    /** Threads beyond the connection limit, which tell a client about that limit. */
    private static final int SPARE_CONNECTIONS = 50;

    private static final int BACKLOG = 512;

    private final SmtpSettings settings;
    private final Connections connections;
    private final SMTPServer server;

    private SmtpServer(SmtpSettings settings, Intake intake) {
        this.settings = settings;
        SmtpSettings.Limits limits = settings.limits();
        connections = new Connections(limits);
        // Left to its defaults, the library asks DNS for the host name, for the Received header and for STARTTLS.
        SMTPServer.Builder builder = SMTPServer.port(settings.address().getPort())
                .bindAddress(settings.address().getAddress())
                .backlog(BACKLOG)
                .hostName(settings.hostName())
                .insertReceivedHeaders(false)
                .softwareName("casmail")
                .serverThreadName("smtp-accept")
                .executorService(Executors.newCachedThreadPool(Threads.named("smtp")))
                .connectionTimeoutMs((int) Math.min(limits.idleTime().toMillis(), Integer.MAX_VALUE))
                .maxConnections(limits.connections() + SPARE_CONNECTIONS)
                .maxRecipients(-1)
                .proxyHandler(this::readProxyHeader)
                .sessionHandler(connections)
                .messageHandlerFactory(context -> new Transaction(intake, limits.recipients(), connections));
        settings.certificate().ifPresent(certificate -> builder.enableTLS().startTlsSocketFactory(certificate::secure));
        server = builder.build();

        CommandHandler commands = server.getCommandHandler();
        commands.addCommand(new EhloCommand(intake.maxMailBytes()));
        commands.addCommand(new MailCommand(intake));
        commands.addCommand(new DataCommand());
        commands.addCommand(new BdatCommand());
    }

    public static SmtpServer start(SmtpSettings settings, Intake intake) throws IOException {
        var smtp = new SmtpServer(settings, intake);
        try {
            smtp.server.start();
            return smtp;
        } catch (RuntimeException e) {
            smtp.close();
            if (e.getCause() instanceof IOException cannotBind) {
                throw cannotBind;
            }
            throw e;
        }
    }

    public int port() {
        return server.getPortAllocated();
    }

    /** Takes no new mail, lets those in flight finish for a while, and ends every connection. */
    @Override
    public void close() {
        connections.drain(DRAIN_TIME);
        server.stop();
    }

    private ProxyResult readProxyHeader(InputStream in, OutputStream out, Session session) throws IOException {
        if (!settings.isProxy().test(session.getRealRemoteAddress().getAddress())) {
            return ProxyResult.NOP;
        }
        // A balancer's health check hangs up without a word, which the library would log as an error.
        in.mark(1);
        if (in.read() < 0) {
            return ProxyResult.FAIL;
        }
        in.reset();
        return ProxyProtocolV1V2Handler.INSTANCE.handle(in, out, session);
    }
}
