package org.prolifera;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what is public in the library, a line for each promise that a program may rely on. */
final class LibraryApi {
    private static final String[] PACKAGES = Stream.of("model", "solve", "stability", "fit", "calibrate")
            .map(name -> "org.prolifera." + name)
            .toArray(String[]::new);

    private LibraryApi() {}

    /** Prints the list for the classes on the class path. */
    public static void main(String[] args) {
        lines().forEach(System.out::println);
    }

    static NavigableSet<String> lines() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGES).stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(LibraryApi::isVisible)
                        .flatMap(LibraryApi::lines)
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    static Stream<String> lines(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add(type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class");
        lines.add("extends " + type.getGenericSuperclass());
        Arrays.stream(type.getGenericInterfaces()).forEach(parent -> lines.add("implements " + parent));
        if (type.isInterface()) {
            // One line for all of them, since a new one breaks every class that implements the interface.
            lines.add("must implement "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        if (type.getSimpleName().equals("Rate")) {
            // Its documentation says that it will grow.
            Arrays.stream(type.getEnumConstants()).forEach(constant -> lines.add("has " + constant));
        } else if (type.isEnum()) {
            // Likewise: a new constant breaks a switch that has no default.
            lines.add("has " + Arrays.toString(type.getEnumConstants()));
        }
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers()) && !field.isEnumConstant()) {
                lines.add(Modifier.toString(field.getModifiers()) + " " + field.getGenericType() + " " + field.getName()
                        + " = " + value(field));
            }
        }
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                .filter(member -> !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(member -> member.toGenericString()
                        .replaceAll("\\b(abstract|final|default) ", "")
                        .replace(type.getName() + ".", ""))
                .forEach(lines::add);
        return lines.stream()
                .map(line -> (type.getName() + ": " + line)
                        .replaceAll("org\\.prolifera\\.|java\\.(lang|util(\\.function)?)\\.", ""));
    }

    private static Object value(Field field) {
        try {
            return field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
