package in.casmail.app.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/**
 * Until it is closed, turns SIGTERM and Ctrl-C into an ordinary return. A shutdown hook cannot: the exit code would be
 * 143 or 130.
 */
final class StopSignals implements AutoCloseable {
    private final CountDownLatch received = new CountDownLatch(1);
    private final Map<Object, Object> handlersBefore = new HashMap<>();
    private final Method handle;

    // By reflection, because javac warns of sun.misc.Signal (kept by JEP 260) and no annotation silences that.
    StopSignals() throws ReflectiveOperationException {
        Class<?> signalType = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        handle = signalType.getMethod("handle", signalType, handlerType);
        var countDown = MethodHandles.publicLookup().bind(received, "countDown", MethodType.methodType(void.class));
        Object handler = MethodHandleProxies.asInterfaceInstance(
                handlerType, MethodHandles.dropArguments(countDown, 0, signalType));
        for (String name : List.of("TERM", "INT")) {
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            handlersBefore.put(signal, handle.invoke(null, signal, handler));
        }
    }

    void await() throws InterruptedException {
        received.await();
    }

    @Override
    public void close() throws ReflectiveOperationException {
        for (var before : handlersBefore.entrySet()) {
            handle.invoke(null, before.getKey(), before.getValue());
        }
    }
}
