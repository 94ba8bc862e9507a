package in.casmail.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultTest {
    @Test
    void aTimeIsMetUpToItsTargetAndARateFromIt() {
        assertThat(Result.timeRatio("parse", 20, "floor", 10, 2).met()).isTrue();
        assertThat(Result.timeRatio("parse", 21, "floor", 10, 2).met()).isFalse();
        assertThat(Result.timeAdded("webhook", 30, "parse", 10, 20).met()).isTrue();
        assertThat(Result.timeAdded("webhook", 31, "parse", 10, 20).met()).isFalse();
        assertThat(Result.rateRatio("mail", 400, "Postfix", 400, 1).met()).isTrue();
        assertThat(Result.rateRatio("mail", 300, "Postfix", 400, 1).markdown())
                .isEqualTo("| mail | 300/s | Postfix: 400/s | 0.75 × | at least 1.0 × | **missed** |");
    }

    @Test
    void twoComparisonsOfOneWorkloadShareALineThatIsMetOnlyIfBothAre() {
        Result both = Result.timeRatio("parse", 20, "text", 100, 0.6).and(Result.timeRatio("", 20, "floor", 5, 2));

        assertThat(both.markdown())
                .isEqualTo(
                        "| parse | 20.0 ms | text: 100.0 ms; floor: 5.00 ms | 0.20 ×; 4.00 × | at most 0.6 ×; 2.0 × | **missed** |");
    }

    @Test
    void percentilesGoByNearestRank() {
        var samples = new Samples();
        IntStream.range(0, 201).forEach(step -> samples.add(201 - step));

        assertThat(samples.median()).isEqualTo(101);
        assertThat(samples.percentile(99)).isEqualTo(199);
    }
}
