package in.casmail.bench.rig;

/** An inbound address on a node. */
public record Address(String id, String email) {}
