package in.casmail.bench.rig;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CrewTest {
    @Test
    @Timeout(60)
    void aFailureIsSeenThoughAnEarlierThreadWaitsForEver() {
        try (var crew = new Crew()) {
            crew.start(new CountDownLatch(1)::await);
            crew.start(() -> Checks.check(false, "The node ended"));

            assertThatIllegalStateException().isThrownBy(crew::join).withMessageContaining("The node ended");
        }
    }
}
