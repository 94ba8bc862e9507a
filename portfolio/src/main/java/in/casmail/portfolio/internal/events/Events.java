package in.casmail.portfolio.internal.events;

import in.casmail.portfolio.internal.join.JoinedPosition;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The events of a position, in order.
 *
 * @param reason why neither returns nor gains may rest on them; null if they may
 */
public record Events(List<Event> all, @Nullable Reason reason) {
    public static Events of(JoinedPosition position) {
        if (position.key().kind() != Position.Kind.FOLIO) {
            return new Events(List.of(), Reason.NOT_A_FOLIO);
        }
        // Read even where the history is incomplete, as a merger there is still the partner of another.
        Events events = new EventReader(position.ledger().rows()).read();
        return position.ledger().history() == Position.History.COMPLETE
                ? events
                : new Events(events.all(), Reason.INCOMPLETE_HISTORY);
    }
}
