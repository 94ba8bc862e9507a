package in.casmail.parser.internal.depository;

/** CAMS prints a check number after a folio's, as in {@code 1234567/89}, which a depository may leave out. */
final class FolioNumbers {
    private FolioNumbers() {}

    static String stem(String number) {
        int slash = number.indexOf('/');
        return slash < 0 ? number : number.substring(0, slash);
    }

    static boolean mayBeSame(String one, String other) {
        return one.equals(other) || one.equals(stem(other)) || stem(one).equals(other);
    }
}
