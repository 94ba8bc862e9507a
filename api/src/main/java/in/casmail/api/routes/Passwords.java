package in.casmail.api.routes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The password that came with a request, and those that its address has stored. */
record Passwords(Optional<String> given, List<String> stored) {
    List<String> all() {
        return Stream.concat(given.stream(), stored.stream()).toList();
    }

    String whyLocked() {
        if (given.isPresent() && !given.get().isEmpty()) {
            return "The password does not open this PDF.";
        }
        return stored.isEmpty()
                ? "This PDF needs a password, and none was given."
                : "No password was given, and none of the address's pdf_passwords opens this PDF.";
    }

    @Override
    public String toString() {
        return "Passwords";
    }
}
