package in.casmail.app.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a program that is compiled against the libraries may rely on. */
final class ClassSurface {
    private final SortedSet<String> facts = new TreeSet<>();

    static SortedSet<String> of(String... packages) {
        var surface = new ClassSurface();
        new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("/internal/"))
                        .importPackages(packages)
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(surface::describe);
        return surface.facts;
    }

    private void describe(Class<?> type) {
        add(
                type,
                type.isInterface()
                        ? "is an interface"
                        : "extends " + type.getGenericSuperclass().getTypeName());
        Stream.of(type.getGenericInterfaces()).forEach(parent -> add(type, "implements " + parent.getTypeName()));
        // One more case, or one more method to implement, would break a program too, so each list is one fact.
        if (type.isSealed()) {
            add(
                    type,
                    "permits "
                            + sorted(
                                    Arrays.stream(type.getPermittedSubclasses()).map(Class::getSimpleName)));
        } else if (type.isInterface()) {
            add(
                    type,
                    "asks for "
                            + sorted(Stream.of(type.getMethods())
                                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                    .map(Method::getName)));
        }
        for (Field field : type.getFields()) {
            add(type, field.getName() + " is " + field.getGenericType().getTypeName());
        }
        Stream.of(type.getConstructors()).forEach(constructor -> describe(type, "new", constructor));
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
                String call = describe(
                        type, (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName(), method);
                add(
                        type,
                        call + " gives " + method.getGenericReturnType().getTypeName()
                                + orNull(method.getAnnotatedReturnType()));
            }
        }
    }

    private String describe(Class<?> type, String name, Executable member) {
        String call = name
                + Stream.of(member.getAnnotatedParameterTypes())
                        .map(parameter -> parameter.getType().getTypeName() + orNull(parameter))
                        .toList()
                        .toString()
                        .replaceAll("^\\[(.*)]$", "($1)");
        add(
                type,
                call + " throws " + sorted(Stream.of(member.getExceptionTypes()).map(Class::getName)));
        return call;
    }

    private static String orNull(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class) ? "?" : "";
    }

    private static String sorted(Stream<String> names) {
        return names.sorted().toList().toString();
    }

    private void add(Class<?> type, String fact) {
        facts.add((type.getName() + " " + fact).replaceAll("in\\.casmail\\.|java\\.(lang|util|math|time)\\.", ""));
    }
}
