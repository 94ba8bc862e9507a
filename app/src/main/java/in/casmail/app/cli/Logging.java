package in.casmail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs go to standard error. Logback finds this class as a service, which spares it reading XML at each start. */
public final class Logging extends ContextAwareBase implements Configurator {
    /** Their messages quote what they read: statements, mails and links. */
    private static final List<String> SILENCED = List.of(
            "org.apache.pdfbox",
            "org.apache.fontbox",
            "org.apache.james",
            "org.apache.hc",
            "org.subethamail",
            "io.javalin");

    /** How a log line is written. */
    enum Format {
        TEXT,
        JSON
    }

    /** How much casmail itself logs. Libraries stay at warnings, since their debug lines hold users' data. */
    enum Detail {
        ERROR,
        WARN,
        INFO,
        DEBUG
    }

    @Override
    public ExecutionStatus configure(LoggerContext logs) {
        apply(logs, Format.TEXT, Detail.WARN);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    static void use(Format format, Detail detail) {
        apply((LoggerContext) LoggerFactory.getILoggerFactory(), format, detail);
    }

    private static void apply(LoggerContext logs, Format format, Detail detail) {
        Encoder<ILoggingEvent> encoder = format == Format.JSON ? json() : text();
        encoder.setContext(logs);
        encoder.start();
        var console = new ConsoleAppender<ILoggingEvent>();
        console.setContext(logs);
        console.setTarget("System.err");
        console.setEncoder(encoder);
        console.start();
        var root = logs.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(console);
        root.setLevel(detail == Detail.ERROR ? Level.ERROR : Level.WARN);
        logs.getLogger("in.casmail").setLevel(Level.toLevel(detail.name()));
        logs.getLogger("org.eclipse.jetty").setLevel(Level.ERROR);
        SILENCED.forEach(name -> logs.getLogger(name).setLevel(Level.OFF));
    }

    private static Encoder<ILoggingEvent> text() {
        var encoder = new PatternLayoutEncoder();
        encoder.setPattern(
                "%d{\"yyyy-MM-dd'T'HH:mm:ss.SSS'Z'\", UTC} %-5level %logger{0}: %replace(%msg){'\\p{Cc}+', ' '}%n");
        encoder.setCharset(UTF_8);
        return encoder;
    }

    private static Encoder<ILoggingEvent> json() {
        var encoder = new JsonEncoder();
        encoder.setWithFormattedMessage(true);
        encoder.setWithMessage(false);
        encoder.setWithArguments(false);
        encoder.setWithContext(false);
        encoder.setWithSequenceNumber(false);
        encoder.setWithNanoseconds(false);
        encoder.setWithMDC(false);
        return encoder;
    }
}
