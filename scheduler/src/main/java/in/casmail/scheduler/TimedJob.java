package in.casmail.scheduler;

import java.time.Duration;

/** Work that recurs. In a cluster each run happens on one node, and runs of one job never overlap. */
public record TimedJob(String name, Duration every, Runnable work) {}
