package in.casmail.app.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Turns SIGTERM and Ctrl-C into an ordinary return, which a shutdown hook cannot: it would exit with 143 or 130. */
final class StopSignals {
    private final CountDownLatch received = new CountDownLatch(1);

    // By reflection, because javac warns of sun.misc.Signal (kept by JEP 260) and no annotation silences that.
    StopSignals() throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        var countDown = MethodHandles.publicLookup().bind(received, "countDown", MethodType.methodType(void.class));
        Object handler =
                MethodHandleProxies.asInterfaceInstance(handlerType, MethodHandles.dropArguments(countDown, 0, signal));
        for (String name : List.of("TERM", "INT")) {
            signal.getMethod("handle", signal, handlerType)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
        }
    }

    void await() throws InterruptedException {
        received.await();
    }
}
