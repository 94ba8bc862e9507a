package in.casmail.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "parser", "portfolio", "storage", "ingest", "webhook", "scheduler", "api", "client", "app", "fixtures");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("in.casmail");

    @ParameterizedTest
    @CsvSource({
        "parser, ''",
        "portfolio, parser",
        "storage, ''",
        "fixtures, ''",
        "ingest, storage parser",
        "webhook, storage",
        "scheduler, storage",
        "api, parser portfolio storage ingest webhook fixtures",
        "client, ''"
    })
    void aModuleUsesOnlyWhatItMay(String module, String uses) {
        String[] forbidden = MODULES.stream()
                .filter(other -> !other.equals(module) && !uses.contains(other))
                .map(other -> "in.casmail." + other + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage("in.casmail." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(PRODUCT);
    }

    @Test
    void theParserHasNoNetworkOrDatabaseAndKeepsItsInternalsToItself() {
        noClasses()
                .that()
                .resideInAPackage("in.casmail.parser..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.sql..")
                .check(PRODUCT);
        classes()
                .that()
                .resideInAPackage("in.casmail.parser.internal..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("in.casmail.parser..")
                .check(PRODUCT);
    }

    @Test
    void settingsKnowOnlyTheValuesOfTheApi() {
        noClasses()
                .that()
                .resideInAPackage("in.casmail.app.settings..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("in.casmail.api..").and(resideOutsideOfPackage("in.casmail.api.values")))
                .check(PRODUCT);
    }

    @Test
    void awsCodeRunsOnlyBehindTheS3Store() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.storage\\.blob\\.S3.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("software.amazon..")
                .check(PRODUCT);
    }
}
