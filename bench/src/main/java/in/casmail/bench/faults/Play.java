package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;

/** One run of one scenario: where it plays, what it finds, and its luck. */
record Play(Lab lab, Report report, Chance chance) {}
