package in.casmail.bench.faults;

import in.casmail.bench.rig.Postgres;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** The nodes' sessions as the database sees them, through a connection of the script's own. For one thread. */
final class Sessions implements AutoCloseable {
    private final Connection connection;

    Sessions(Postgres database) throws SQLException {
        connection = database.connect();
    }

    /** The client ports of those that meet a condition on {@code pg_stat_activity}. */
    List<Integer> where(String condition) throws SQLException {
        return numbers("SELECT client_port FROM pg_stat_activity WHERE application_name = 'casmail' AND " + condition);
    }

    List<Integer> numbers(String query) throws SQLException {
        List<Integer> found = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                found.add(rows.getInt(1));
            }
        }
        return found;
    }

    void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
