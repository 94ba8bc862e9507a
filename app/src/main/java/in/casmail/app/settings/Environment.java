package in.casmail.app.settings;

import in.casmail.api.values.ByteSize;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Makes each flag of a command a setting: {@code --http-port} defaults to {@code CASMAIL_HTTP_PORT}. */
public final class Environment {
    private Environment() {}

    public static CommandLine asDefaultsOf(Object command, Map<String, String> variables) {
        var commandLine = new CommandLine(command);
        return commandLine
                .registerConverter(Duration.class, converter(Durations::parse))
                .registerConverter(ByteSize.class, converter(ByteSize::parse))
                .setCaseInsensitiveEnumValuesAllowed(true)
                // Help shows default values, and must not show a secret from the environment as one.
                .setDefaultValueProvider(
                        argument -> commandLine.isUsageHelpRequested() ? null : valueOf(argument, variables));
    }

    public static String variableOf(OptionSpec option) {
        return "CASMAIL_" + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    }

    /** Names the variable, since a bad value more often came from there than from the flag. */
    public static Optional<String> describe(ParameterException failure) {
        if (failure.getArgSpec() instanceof OptionSpec option
                && failure.getCommandLine().getDefaultValueProvider() != null) {
            String problem = String.valueOf(failure.getMessage())
                    .replaceFirst("^Invalid value for option '[^']*'( \\(.*?\\))?: ", "");
            return Optional.of(variableOf(option) + " (" + option.longestName() + "): " + problem);
        }
        return Optional.empty();
    }

    private static @Nullable String valueOf(ArgSpec argument, Map<String, String> variables) {
        if (!(argument instanceof OptionSpec option) || option.usageHelp()) {
            return null;
        }
        String value = variables.get(variableOf(option));
        // Empty means unset, as Compose and systemd pass unset variables on; but an empty list of targets means none.
        if (value == null || (value.isEmpty() && !option.longestName().equals(WebOptions.PRIVATE_TARGETS))) {
            return null;
        }
        // picocli would expand ${...} and $$, which a secret may well contain.
        return value.replace("$", "$$");
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }
}
