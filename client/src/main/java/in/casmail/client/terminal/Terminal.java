package in.casmail.client.terminal;

/** The person at the keyboard, if there is one. */
public interface Terminal {

    /** Whether standard error is a terminal. */
    boolean showsErrors();

    /** Reads a line without showing it. The answer is empty when nobody can be asked. */
    String askSecret(String prompt);
}
