package in.casmail.ingest.origin;

import static in.casmail.ingest.testing.Mails.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.origin.Reading.Confirmation;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfirmationsTest {
    private static final String GMAIL = "forwarding-noreply@google.com";
    private static final String YAHOO = "no-reply@cc.yahoo-inc.com";
    private static final String LINK = "https://mail-settings.google.com/mail/vf-%5Babc%5D-def";

    @Test
    void gmailsConfirmingLinkIsPassedOnAndNotItsCancellingOne() throws IOException {
        Mime mail = Mime.text("https://mail-settings.google.com/mail/uf-abc\n" + LINK + "\nThanks")
                .with("From: " + GMAIL, "Subject: (Gmail Forwarding Confirmation", "Auto-Submitted: auto-replied");

        assertThat(read(mail.bytes(), "")).isEqualTo(new Confirmation(GMAIL, Optional.empty(), Optional.of(LINK)));
    }

    @Test
    void aWrappedLinkIsJoined() throws IOException {
        Mime quotedPrintable = Mime.raw(LINK.replace("abc", "a=\r\nbc").getBytes(UTF_8))
                .with("Content-Transfer-Encoding: Quoted-Printable");
        Mime flowed = Mime.base64(
                "text/plain; format=flowed; delsp=yes",
                ("Open  \r\n" + LINK.replace("abc", "a \r\nbc")).getBytes(UTF_8));

        assertThat(url(GMAIL, quotedPrintable)).contains(LINK);
        assertThat(url(GMAIL, flowed)).contains(LINK);
    }

    @Test
    void aLinkMayBeOnlyInAnHtmlAttribute() throws IOException {
        Mime html = Mime.html("<a href=\"https://mail.google.com/mail/vf-a?b=1&amp;c=2\">Confirm</a>");

        assertThat(url(GMAIL, html)).contains("https://mail.google.com/mail/vf-a?b=1&c=2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://mail.google.com.example.net/mail/vf-a https://yahoo.com.example.net/",
                "https://mail.google.com@example.net/mail/vf-a https://login.yahoo.com@example.net/",
                "https://example.net/https://mail.google.com/mail/vf-a https://example.net/.yahoo.com/",
                "http://mail.google.com/mail/vf-a http://login.yahoo.com/",
                "https://mail.google.com/url?to=/vf-a https://notyahoo.com/ https://in.help.yahoo.com/kb"
            })
    void noOtherLinkIsPassedOn(String links) throws IOException {
        assertThat(url(GMAIL, Mime.text(links))).isEmpty();
        assertThat(url(YAHOO, Mime.text("Forward? " + links))).isEmpty();
    }

    @Test
    void yahoosMailCountsOnlyWhenItIsAboutForwarding() throws IOException {
        String links = " https://help.yahoo.com/kb (https://login.yahoo.com/verify?t=1).";

        assertThat(url(YAHOO, Mime.text("Forwarding" + links))).contains("https://login.yahoo.com/verify?t=1");
        assertThat(read(Mime.text("New sign-in" + links).with("From: " + YAHOO)))
                .isInstanceOf(Reading.UnknownSender.class);
    }

    @Test
    void aCopiedSubjectOrDisplayNameMakesNoConfirmation() throws IOException {
        Mime mail = Mime.text(LINK)
                .with("From: \"" + GMAIL + "\" <x@example.net>", "Subject: (#123456789) Gmail Forwarding Confirmation");

        assertThat(read(mail)).isInstanceOf(Reading.UnknownSender.class);
    }

    private static Optional<String> url(String sender, Mime body) throws IOException {
        return ((Confirmation) read(body.with("From: " + sender))).url();
    }
}
