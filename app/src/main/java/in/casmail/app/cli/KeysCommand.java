package in.casmail.app.cli;

import in.casmail.api.http.Times;
import in.casmail.app.server.Folders;
import in.casmail.app.settings.DatabaseOptions;
import in.casmail.app.settings.SettingsException;
import in.casmail.storage.sql.Database;
import in.casmail.storage.tenant.ApiKey;
import in.casmail.storage.tenant.ApiKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.Clock;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "keys",
        description = "Manages API keys, straight in the database; a running server sees a change at once.",
        subcommands = {KeysCommand.Create.class, KeysCommand.ListAll.class, KeysCommand.Revoke.class})
final class KeysCommand {
    /** What the three share: the database, and the tenant. */
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    private abstract static class Subcommand implements Callable<Integer> {
        @Spec
        CommandSpec spec;

        @Mixin
        private DatabaseOptions options;

        @Option(
                names = "--tenant",
                paramLabel = "NAME",
                defaultValue = ApiKey.DEFAULT_TENANT,
                description = "The tenant whose addresses the key sees. Default: ${DEFAULT-VALUE}.")
        String tenant;

        abstract void run(ApiKeys keys, PrintWriter out);

        @Override
        public final Integer call() throws IOException {
            if (!tenant.matches("[\\w.@-]{1,64}")) {
                throw new SettingsException("--tenant must be 1 to 64 letters, digits, or any of _ . @ -");
            }
            prepare(options);
            try (Database database = options.open()) {
                run(new ApiKeys(database, Clock.systemUTC()), spec.commandLine().getOut());
            }
            return 0;
        }

        /** A mistyped folder must not look like an installation without keys. */
        void prepare(DatabaseOptions where) throws IOException {
            if (!where.isCluster() && !Files.exists(where.sqliteFile())) {
                throw new SettingsException("There is no database in " + where.dataDirectory()
                        + "; set CASMAIL_DATA_DIR or CASMAIL_DATABASE_URL as for serve");
            }
        }
    }

    @Command(name = "create", description = "Makes a key and prints it. Only its hash is kept.")
    static final class Create extends Subcommand {
        @Override
        void prepare(DatabaseOptions where) throws IOException {
            if (!where.isCluster() && !Files.exists(where.sqliteFile())) {
                Folders.createPrivately(where.dataDirectory());
                spec.commandLine().getErr().println("Starting a new database in " + where.dataDirectory());
            }
        }

        @Override
        void run(ApiKeys keys, PrintWriter out) {
            String key = ApiKeys.generate();
            ApiKey stored = keys.add(tenant, key);
            spec.commandLine()
                    .getErr()
                    .println("Created " + stored.id() + " in the tenant " + tenant
                            + ". The key is shown only this once.");
            out.println(key);
        }
    }

    @Command(name = "list", description = "Lists a tenant's keys.")
    static final class ListAll extends Subcommand {
        private static final String ROW = "%-16s  %-16s  %-12s  %-20s  %s%n";

        @Option(names = "--all", description = "Lists every tenant's keys.")
        private boolean all;

        @Override
        void run(ApiKeys keys, PrintWriter out) {
            out.printf(ROW, "ID", "TENANT", "KEY", "CREATED", "STATE");
            for (ApiKey key : keys.list()) {
                if (all || key.tenant().equals(tenant)) {
                    String state = key.isRevoked() ? "revoked" : key.operator() ? "operator" : "active";
                    out.printf(ROW, key.id(), key.tenant(), key.masked(), Times.seconds(key.createdAt()), state);
                }
            }
        }
    }

    @Command(name = "revoke", description = "Ends a key and its access tokens. The tenant's addresses stay.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Revoke extends Subcommand {
        @Parameters(paramLabel = "ID", description = "The key's id, as list shows it, or the key itself.")
        private String idOrKey;

        @Override
        void run(ApiKeys keys, PrintWriter out) {
            boolean tenantNamed = spec.commandLine().getParseResult().hasMatchedOption("--tenant");
            ApiKey key = keys.findById(idOrKey)
                    .or(() -> keys.find(idOrKey))
                    .filter(found -> !tenantNamed || found.tenant().equals(tenant))
                    .orElseThrow(() -> new SettingsException(
                            "There is no such active key; casmail keys list --all shows the ids"));
            keys.revoke(key.id());
            out.println("Revoked " + key.id() + " of the tenant " + key.tenant() + ".");
        }
    }
}
