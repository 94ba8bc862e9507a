package in.casmail.parser.internal.nsdl;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Row;
import org.junit.jupiter.api.Test;

class LandmarkTest {
    @Test
    void aCodeInBracketsEndsAHeadingButNotTheRestOfACutRow() {
        assertThat(of(text(20, 700, 18, "Government Securities (G)"))).isEqualTo(Landmark.ASSET_CLASS);
        assertThat(of(text(20, 700, "NOT AVAILABLE") + text(92, 700, "Fund - Direct (G)")))
                .isEqualTo(Landmark.NONE);
    }

    private static Landmark of(String content) {
        return Landmark.of(Row.of(TestPdfs.open(TestPdfs.of(content)).page(1).lines()));
    }
}
