package in.casmail.app.settings;

/** A setting is wrong, or settings do not fit together. The message names the variable and says what to do. */
public final class SettingsException extends RuntimeException {
    public SettingsException(String message) {
        super(message);
    }
}
