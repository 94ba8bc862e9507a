package in.casmail.storage.blob;

/** How a blob's key and its object's name follow from each other. */
record S3Names(String prefix) {
    static final String SUFFIX = ".pdf";

    String objectKey(String key) {
        return prefix + key + SUFFIX;
    }

    String keyOf(String objectKey) {
        return objectKey.substring(prefix.length(), objectKey.length() - SUFFIX.length());
    }
}
