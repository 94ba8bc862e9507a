package in.casmail.webhook.outbound;

import in.casmail.storage.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.io.DetachedSocketFactory;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.util.TimeValue;
import org.jspecify.annotations.Nullable;

/** Posts webhooks and fetches PDFs, only from where the guard allows and within one deadline. Thread-safe. */
public final class OutboundClient implements AutoCloseable {
    private static final int MOST_CONNECTIONS = 1_024;
    private static final int IGNORED_BODY_BYTES = 8_192;
    private static final RequestConfig FOLLOW_REDIRECTS =
            RequestConfig.custom().setRedirectsEnabled(true).setMaxRedirects(3).build();

    private final CloseableHttpClient client;
    private final TargetGuard guard;
    private final Duration timeout;
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, Threads.named("outbound-deadline"));

    /** A receiver's status, and its {@code Retry-After} header if any. */
    public record Answer(int status, @Nullable String retryAfter) {}

    public OutboundClient(TargetGuard guard, Duration timeout) {
        this(guard, timeout, unusedProxy -> new Socket(Proxy.NO_PROXY), DefaultClientTlsStrategy.createDefault());
    }

    OutboundClient(TargetGuard guard, Duration timeout, DetachedSocketFactory sockets, TlsSocketStrategy tls) {
        this.guard = guard;
        this.timeout = timeout;
        deadlines.setRemoveOnCancelPolicy(true);
        var connections = new PoolingHttpClientConnectionManager(
                new DefaultHttpClientConnectionOperator(
                        sockets, null, guard, scheme -> scheme.equalsIgnoreCase("https") ? tls : null),
                PoolConcurrencyPolicy.STRICT,
                PoolReusePolicy.LIFO,
                TimeValue.ofMinutes(5),
                // Unbounded by default, which would let a receiver fill the heap.
                ManagedHttpClientConnectionFactory.builder()
                        .http1Config(Http1Config.custom()
                                .setMaxLineLength(8_192)
                                .setMaxHeaderCount(100)
                                .build())
                        .build());
        connections.setMaxTotal(MOST_CONNECTIONS);
        connections.setDefaultMaxPerRoute(MOST_CONNECTIONS);
        connections.setDefaultConnectionConfig(ConnectionConfig.custom()
                // A part of the whole, so that a host's other addresses get their turn.
                .setConnectTimeout(timeout.toMillis() / 2, TimeUnit.MILLISECONDS)
                .setValidateAfterInactivity(TimeValue.ofMilliseconds(500))
                .build());
        client = HttpClients.custom()
                .setConnectionManager(connections)
                // Never through a proxy, which would connect where the guard cannot see.
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setDefaultRequestConfig(
                        RequestConfig.custom().setRedirectsEnabled(false).build())
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .evictIdleConnections(TimeValue.ofSeconds(30))
                .setUserAgent("casmail")
                .build();
    }

    public TargetGuard guard() {
        return guard;
    }

    /** Follows no redirect. */
    public Answer postJson(URI url, Map<String, String> headers, byte[] json) throws OutboundException {
        var request = new HttpPost(url);
        headers.forEach(request::setHeader);
        request.setEntity(new ByteArrayEntity(json, ContentType.create("application/json")));
        return exchange(request, response -> {
            Header retryAfter = response.getFirstHeader("Retry-After");
            keepConnectionIfShort(response.getEntity());
            return new Answer(response.getCode(), retryAfter == null ? null : retryAfter.getValue());
        });
    }

    /** Follows a few redirects, each through the guard. To stop early, {@code into} throws an unchecked exception. */
    public void download(URI url, OutputStream into) throws OutboundException {
        var request = new HttpGet(url);
        request.setConfig(FOLLOW_REDIRECTS);
        int status = exchange(request, response -> {
            if (response.getCode() == 200 && response.getEntity() != null) {
                response.getEntity().getContent().transferTo(into);
            }
            return response.getCode();
        });
        if (status != 200) {
            throw new OutboundException("the server answered " + status);
        }
    }

    /** Reading to the end frees the connection for the next request. The status stands whatever the body does. */
    private static void keepConnectionIfShort(@Nullable HttpEntity body) {
        try {
            if (body != null) {
                body.getContent().readNBytes(IGNORED_BODY_BYTES);
            }
        } catch (IOException e) {
            // The connection is dropped instead.
        }
    }

    private <T> T exchange(HttpUriRequestBase request, ResponseReader<T> reader) throws OutboundException {
        ScheduledFuture<?> deadline = deadlines.schedule(request::cancel, timeout.toMillis(), TimeUnit.MILLISECONDS);
        try {
            return reader.read(client.executeOpen(null, request, null));
        } catch (IOException | IllegalStateException e) {
            throw new OutboundException(
                    request.isCancelled() ? "no answer within " + timeout.toSeconds() + " s" : describe(e));
        } finally {
            deadline.cancel(false);
            // Drops a connection whose body was not read to its end; closing the response would go on reading it.
            request.cancel();
        }
    }

    private static String describe(Exception failure) {
        if (failure instanceof TargetGuard.RefusedException) {
            return "the host is not a public address, nor within CASMAIL_PRIVATE_TARGETS";
        }
        if (failure instanceof UnknownHostException) {
            return "the host name does not resolve";
        }
        if (failure instanceof SSLException) {
            return "the TLS handshake or certificate check failed";
        }
        if (failure instanceof ConnectException || failure instanceof SocketTimeoutException) {
            return "the host does not accept connections";
        }
        return "the connection broke or the answer was not usable HTTP";
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
        deadlines.shutdownNow();
    }

    private interface ResponseReader<T> {
        T read(ClassicHttpResponse response) throws IOException;
    }
}
