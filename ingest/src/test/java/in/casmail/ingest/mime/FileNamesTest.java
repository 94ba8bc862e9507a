package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    /** A tilde stands for a fold. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            filename="My CAS; Aug.PDF"; size=1                                  | My CAS; Aug.PDF
            FILENAME = My CAS (1).pdf ; size=1                                  | My CAS (1).pdf
            filename=~"cas.pdf"                                                 | cas.pdf
            filename="My~CAS.pdf"                                               | My CAS.pdf
            filename="a \\"b\\".pdf"                                            | a "b".pdf
            filename="100%25.pdf"                                               | 100%25.pdf
            filename="C:\\Users\\asha\\cas.pdf"                                 | cas.pdf
            filename="../../etc/cas.pdf"                                        | cas.pdf
            filename="मेरा.pdf"                                                  | मेरा.pdf
            filename="plain.pdf"; filename*=UTF-8''%E0%A4%AE+a.pdf              | म+a.pdf
            filename*=iso-8859-1'de'M%E4rz.pdf                                  | März.pdf
            filename*1*=%AE; filename*0*=utf-8''%E0%A4;~filename*2="%20.pdf"    | म%20.pdf
            filename*0="long "; filename*1="name.pdf"                           | long name.pdf
            filename*0="=?UTF-8?B?4KS"; filename*1="uLnBkZg==?="                | म.pdf
            filename*=UTF-8''a%0D%0A%00%1B%E2%80%AEb%2Fc%09d.pdf                | cd.pdf
            filename==?UTF-8?B?4KSuLnBkZg==?=                                   | म.pdf
            filename="=?UTF-8?Q?a_=E0=A4?=~=?utf-8?Q?=AE?= b.pdf"               | a म b.pdf
            filename="=?windows-1251?Q?=DF?= =?UTF-8?B?4KSu?=.pdf"              | Яम.pdf
            filename="=?x-unknown?Q?cas.pdf?="                                  | cas.pdf
            filename=""                                                         | from-type.pdf
            size=1                                                              | from-type.pdf
            filename="folder/"                                                  |
            """)
    void aNameIsDecodedAndCleaned(String parameters, String expected) throws IOException {
        assertThat(nameOf(parameters.replace("~", "\r\n "))).isEqualTo(expected);
    }

    @Test
    void anOverlongNameKeepsItsEnd() throws IOException {
        assertThat(nameOf("filename=" + "x".repeat(1_000) + ".pdf"))
                .hasSize(255)
                .endsWith(".pdf");
    }

    private static String nameOf(String parameters) throws IOException {
        Mime part = Mime.base64("application/pdf; NAME=from-type.pdf", PDF)
                .with("Content-Disposition: attachment; " + parameters);
        return files(fromIssuer(part)).get(0).name();
    }
}
