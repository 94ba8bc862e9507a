package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.file.StoredFile;

/** Finds what a request names. Whatever lies outside the caller's reach does not exist. */
final class Lookup {
    static final String ADDRESSES = "/v4/inbound-email";
    static final String ADDRESS = ADDRESSES + "/{id}";
    static final String FILE = ADDRESS + "/files/{message_id}";

    private final Storage storage;

    Lookup(Storage storage) {
        this.storage = storage;
    }

    Address address(Request request) {
        return storage.addresses()
                .find(request.context().pathParam("id"))
                .filter(request.caller().reach()::covers)
                .orElseThrow(ApiException::addressNotFound);
    }

    StoredFile file(Address address, String messageId) {
        return storage.files()
                .findPublished(messageId)
                .filter(file -> file.addressId().equals(address.id()))
                .orElseThrow(Lookup::fileNotFound);
    }

    static ApiException fileNotFound() {
        return ApiException.notFound("File not found");
    }

    /** The file in a path under {@link #FILE}. */
    StoredFile file(Request request) {
        return file(address(request), request.context().pathParam("message_id"));
    }
}
