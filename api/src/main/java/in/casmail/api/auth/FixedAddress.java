package in.casmail.api.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.api.http.Json;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.secret.Vault;
import java.io.IOException;
import java.util.Base64;
import java.util.List;

/** The fields of every address that a narrow token creates. The token carries them sealed, as it sits in a browser. */
public record FixedAddress(AddressOptions options, List<String> pdfPasswords) {
    /** In base64 for URLs, with a dot for the hyphen that parts a token. */
    String seal(Vault vault, String tokenId) {
        byte[] json = Json.write(Json.MAPPER.valueToTree(this)).getBytes(UTF_8);
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(vault.seal(tokenId, json))
                .replace('-', '.');
    }

    static FixedAddress open(Vault vault, String tokenId, String sealed) {
        byte[] json = vault.open(tokenId, Base64.getUrlDecoder().decode(sealed.replace('.', '-')));
        try {
            return Json.MAPPER.readValue(json, FixedAddress.class);
        } catch (IOException e) {
            // Without the cause, which may quote a password.
            throw new IllegalStateException("A signed token's address cannot be read");
        }
    }

    @Override
    public String toString() {
        return "FixedAddress[" + options + "]";
    }
}
