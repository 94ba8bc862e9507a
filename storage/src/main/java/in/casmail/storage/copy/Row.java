package in.casmail.storage.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Optional;

/** A row's values, in the order of its table's columns. */
record Row(List<Optional<Object>> values) {
    /** About what it takes in memory. */
    long size() {
        return values.stream()
                .flatMap(Optional::stream)
                .mapToLong(value -> 32 + bytesOf(value).length)
                .sum();
    }

    /** Added up, these give a table's checksum in whatever order a database returns the rows. */
    BigInteger hash() {
        MessageDigest digest = sha256();
        for (Optional<Object> value : values) {
            byte[] bytes = value.map(Row::bytesOf).orElse(new byte[0]);
            digest.update(ByteBuffer.allocate(Integer.BYTES)
                    .putInt(value.isPresent() ? bytes.length : -1)
                    .array());
            digest.update(bytes);
        }
        return new BigInteger(1, digest.digest());
    }

    private static byte[] bytesOf(Object value) {
        return value instanceof byte[] bytes ? bytes : value.toString().getBytes(UTF_8);
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This JDK lacks SHA-256", e);
        }
    }
}
