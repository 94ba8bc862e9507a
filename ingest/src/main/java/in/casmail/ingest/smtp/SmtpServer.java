package in.casmail.ingest.smtp;

import in.casmail.ingest.intake.Intake;
import in.casmail.storage.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import org.subethamail.smtp.internal.server.CommandHandler;
import org.subethamail.smtp.server.SMTPServer;

/** Receives mail over SMTP: SubEthaSMTP, with our own commands where its own could lose or invent a mail. */
public final class SmtpServer implements AutoCloseable {
    private static final Duration DRAIN_TIME = Duration.ofSeconds(15);

    /** Threads beyond the connection limit, which tell a client about that limit. */
    private static final int SPARE_CONNECTIONS = 50;

    private static final int BACKLOG = 512;

    private final AcceptLoop acceptLoop = new AcceptLoop();
    private final Connections connections;
    private final SMTPServer server;

    private SmtpServer(SmtpSettings settings, Intake intake, ThreadFactory sessionThreads) {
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
                .serverSocketFactory(acceptLoop::newListener)
                .executorService(AcceptLoop.sessions(sessionThreads))
                .connectionTimeoutMs((int) Math.min(limits.idleTime().toMillis(), Integer.MAX_VALUE))
                .maxConnections(limits.connections() + SPARE_CONNECTIONS)
                .maxRecipients(-1)
                .proxyHandler(new ProxyHeaders(settings.isProxy()))
                .sessionHandler(connections)
                .messageHandlerFactory(context -> new Transaction(intake, limits.recipients(), connections));
        settings.certificate().ifPresent(certificate -> builder.enableTLS().startTlsSocketFactory(certificate::secure));
        server = builder.build();

        CommandHandler commands = server.getCommandHandler();
        commands.addCommand(new EhloCommand(intake.maxMailBytes()));
        commands.addCommand(new MailCommand(intake));
        commands.addCommand(new RcptCommand());
        commands.addCommand(new DataCommand());
        commands.addCommand(new BdatCommand());
    }

    public static SmtpServer start(SmtpSettings settings, Intake intake) throws IOException {
        return start(settings, intake, Threads.named("smtp"));
    }

    static SmtpServer start(SmtpSettings settings, Intake intake, ThreadFactory sessionThreads) throws IOException {
        var smtp = new SmtpServer(settings, intake, sessionThreads);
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

    /** Whether the thread that accepts connections has ended. Only a restart brings it back. */
    public boolean hasStopped() {
        return acceptLoop.hasEnded();
    }

    /** Takes no new mail, lets those in flight finish for a while, and ends every connection. */
    @Override
    public void close() {
        connections.drain(DRAIN_TIME);
        server.stop();
    }
}
