package in.casmail.storage.work;

/**
 * A claimed piece of work on one mail.
 *
 * @param lane jobs that wait on the same outside party share a lane
 * @param attempt how often it has been claimed, this time included
 * @param claim proves to the queue that the job has not passed to another worker meanwhile
 */
public record Job(String id, String addressId, String mailId, String lane, int attempt, String claim) {}
