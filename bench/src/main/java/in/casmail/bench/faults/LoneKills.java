package in.casmail.bench.faults;

import in.casmail.bench.rig.Node;
import java.util.List;
import java.util.Map;

/** A lone node, on SQLite and disk, that is killed again and again. */
final class LoneKills {
    private LoneKills() {}

    static void run(Play play, int killsWanted) throws Exception {
        Map<String, String> settings =
                NodeSettings.forManyStarts(play, rehearsal -> new Node(play.lab(), "rehearsal", rehearsal));
        Node node = new Node(play.lab(), "data", settings).start();
        var post = new SmtpPost(List.of(node), play.report().tally());
        Traffic traffic = Traffic.start(play, List.of(node), post, Traffic.FEW_SENDERS);
        var kills = new Kills(play.report().tally());
        while (kills.count() < killsWanted) {
            kills.strikeAtFullWork(node, post, traffic, play.chance());
        }
        traffic.audit();
    }
}
