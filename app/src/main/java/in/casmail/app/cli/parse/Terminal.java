package in.casmail.app.cli.parse;

/** The person at the keyboard, if there is one. */
interface Terminal {

    /** Whether standard error is a terminal. */
    boolean showsErrors();

    /** Reads a line without showing it. The answer is empty when nobody can be asked. */
    String askSecret(String prompt);
}
