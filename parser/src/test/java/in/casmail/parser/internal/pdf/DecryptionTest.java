package in.casmail.parser.internal.pdf;

import static in.casmail.parser.TestPdfs.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.ParseLimits;
import in.casmail.parser.TestPdfs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DecryptionTest {
    enum Cipher {
        RC4_40,
        RC4_128,
        AES_128,
        AES_256;

        void lock(PDDocument document, String password) throws IOException {
            var policy = new StandardProtectionPolicy("owner", password, new AccessPermission());
            policy.setEncryptionKeyLength(Integer.parseInt(name().substring(4)));
            policy.setPreferAES(name().startsWith("AES"));
            document.protect(policy);
        }
    }

    @ParameterizedTest
    @EnumSource(Cipher.class)
    void streamsOfEveryLengthAreDecryptedToTheirLastByteByEitherPassword(Cipher cipher) throws IOException {
        String[] pages = IntStream.range(2000, 2070)
                .mapToObj(length -> " ".repeat(length - 40) + "BT /F 8 Tf 20 700 Td (" + length + ") Tj")
                .toArray(String[]::new);
        byte[] pdf = TestPdfs.of(
                document -> {
                    for (int page = 0; page < pages.length; page++) {
                        document.getPage(page)
                                .getCOSObject()
                                .setItem(COSName.CONTENTS, plain(pages[page].getBytes(ISO_8859_1)));
                    }
                    cipher.lock(document, "user");
                },
                pages);

        for (String password : List.of("user", "owner")) {
            PdfFile file = open(pdf, password).orElseThrow();
            for (int page = 1; page <= pages.length; page++) {
                assertThat(file.page(page).lines().get(0).text()).isEqualTo(String.valueOf(1999 + page));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Cipher.class)
    void aFormIsDecryptedInsideItsPageWithTheStringsOfItsDictionary(Cipher cipher) throws IOException {
        TestPdfs.Edit edit = document -> {
            COSStream form = TestPdfs.form("/Span /P BDC " + text(20, 700, "???") + "EMC");
            COSDictionary inner = form;
            for (String key : List.of("Resources", "Properties", "P")) {
                var next = new COSDictionary();
                next.setDirect(true);
                inner.setItem(key, next);
                inner = next;
            }
            inner.setString(COSName.ACTUAL_TEXT, "one");
            TestPdfs.addResource(document.getPage(0), "XObject", "X", form);
            cipher.lock(document, "user");
        };

        assertThat(open(TestPdfs.of(edit, "/X Do " + text(20, 600, "two")), "user")
                        .orElseThrow()
                        .page(1)
                        .lines())
                .extracting(line -> line.text())
                .containsExactly("one", "two");
    }

    @Test
    void anImageIsNotEvenRead() throws IOException {
        int imageBytes = 1 << 20;
        TestPdfs.Edit edit = document -> {
            COSStream image = plain(new byte[imageBytes]);
            image.setName(COSName.SUBTYPE, "Image");
            TestPdfs.addResource(document.getPage(0), "XObject", "I", image);
            Cipher.AES_128.lock(document, "user");
        };
        byte[] pdf = TestPdfs.of(edit, "/I Do " + text(20, 700, "row"));
        long[] read = {0};
        var source = new RandomAccessReadBuffer(pdf) {
            @Override
            public RandomAccessReadView createView(long start, long length) throws IOException {
                return new RandomAccessReadView(new RandomAccessReadBuffer(pdf), start, length) {
                    @Override
                    public int read(byte[] bytes, int offset, int wanted) throws IOException {
                        int count = super.read(bytes, offset, wanted);
                        read[0] += count;
                        return count;
                    }
                };
            }
        };

        PdfFile file = PdfFile.open(source, List.of("user"), new Budget(ParseLimits.DEFAULT))
                .orElseThrow();

        assertThat(file.page(1).lines()).hasSize(1);
        assertThat(read[0]).isBetween(1L, imageBytes / 100L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '|',
            value = {
                "secret1; \u200Bsec\u00ADret1\u202C\u00A0; true",
                "two words; two\u00A0words; true",
                "ZZZPA1234Z; \uFEFFzzzpa1234z; true",
                "ZZZPA1234Z; zzzpa 1234-z; true",
                "ZZZPA1234Z; ZZZPA\u20131234\u202FZ; true",
                "secret1; Secret1; true",
                "Secret1; secret1; true",
                "it's \"so\"; It\u2019s \u201Cso\u201D; true",
                "it\u00B4s; it\u00B4s; true",
                "SECRET1; sec-ret 1; false",
                "secret1; SECRET1; false"
            })
    void whatAClipboardOrAKeyboardDoesToAPasswordIsUndone(String password, String typed, boolean opens)
            throws IOException {
        for (Cipher cipher : List.of(Cipher.RC4_128, Cipher.AES_256)) {
            assertThat(open(TestPdfs.of(document -> cipher.lock(document, password), ""), typed)
                            .isPresent())
                    .as(cipher.name())
                    .isEqualTo(opens);
        }
    }

    /** PDFBox writes a password in Latin-1, so these are the euro sign in PDFDocEncoding, Windows' code page and UTF-8. */
    @ParameterizedTest
    @CsvSource({
        "RC4_40, a\u00A0b",
        "AES_128, a\u00A0b",
        "RC4_128, a\u0080b",
        "RC4_128, a\u00E2\u0082\u00ACb",
        "AES_256, a\u20ACb"
    })
    void aPasswordIsTriedInTheEncodingsThatWritersUse(Cipher cipher, String stored) throws IOException {
        assertThat(open(TestPdfs.of(document -> cipher.lock(document, stored), ""), "a\u20ACb"))
                .isPresent();
    }

    @Test
    void aes256NormalisesItsPassword() throws IOException {
        assertThat(open(TestPdfs.of(document -> Cipher.AES_256.lock(document, "caf\u00E9"), ""), "cafe\u0301"))
                .isPresent();
    }

    private static COSStream plain(byte[] content) throws IOException {
        var stream = new COSStream();
        try (OutputStream out = stream.createRawOutputStream()) {
            out.write(content);
        }
        return stream;
    }

    private static Optional<PdfFile> open(byte[] pdf, String password) throws IOException {
        return PdfFile.open(new RandomAccessReadBuffer(pdf), List.of(password), new Budget(ParseLimits.DEFAULT));
    }
}
