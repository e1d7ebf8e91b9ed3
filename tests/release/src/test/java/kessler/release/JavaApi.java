package kessler.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares two jars of an API. japicmp finds what would no longer link or compile. It passes over two changes that
 * break callers too, which are checked here: a record's components, and the members of a sealed type.
 */
final class JavaApi {
    private JavaApi() {}

    /** A line for each change that could break a program written against the older jar. */
    static List<String> breaks(Path older, Path newer) throws IOException, ClassNotFoundException {
        List<String> breaks = new ArrayList<>();
        try (URLClassLoader olderClasses = loader(older);
                URLClassLoader newerClasses = loader(newer)) {
            for (JApiClass type : compare(older, newer)) {
                if (type.getChangeStatus() == JApiChangeStatus.NEW) {
                    continue;
                }
                breaks.addAll(incompatibilities(type));
                if (type.getChangeStatus() != JApiChangeStatus.REMOVED) {
                    String name = type.getFullyQualifiedName();
                    List<String> before = closedMembers(olderClasses.loadClass(name));
                    List<String> after = closedMembers(newerClasses.loadClass(name));
                    if (!before.equals(after)) {
                        breaks.add(name + ": consisted of " + before + ", and now of " + after);
                    }
                }
            }
        }
        return breaks;
    }

    private static List<JApiClass> compare(Path older, Path newer) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(older));
        options.setNewClassPath(classPath(newer));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(older.toFile(), "older"), new JApiCmpArchive(newer.toFile(), "newer"));
        // The comparison itself still lists package-private members.
        Options shown = Options.newDefault();
        shown.setAccessModifier(AccessModifier.PROTECTED);
        shown.setOutputOnlyModifications(false);
        new OutputFilter(shown).filter(types);
        return types;
    }

    private static List<String> incompatibilities(JApiClass type) {
        Stream<JApiCompatibility> parts = Stream.of(
                        List.of(type, type.getSuperclass()),
                        type.getInterfaces(),
                        type.getConstructors(),
                        type.getMethods(),
                        type.getMethods().stream()
                                .map(JApiMethod::getReturnType)
                                .toList(),
                        type.getFields())
                .flatMap(List::stream);
        List<String> lines = parts.flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(change -> type.getFullyQualifiedName() + ": " + change.getType()
                                + (part.equals(type) ? "" : " " + part)))
                .toList();
        boolean compatible = type.isBinaryCompatible() && type.isSourceCompatible();
        return compatible || !lines.isEmpty() ? lines : List.of(type.toString());
    }

    /** A record's components in their order, or a sealed type's subtypes. An enum may gain constants. */
    private static List<String> closedMembers(Class<?> type) {
        if (type.isRecord()) {
            return Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                    .toList();
        }
        if (type.isSealed() && !type.isEnum()) {
            return Arrays.stream(type.getPermittedSubclasses())
                    .map(Class::getName)
                    .sorted()
                    .toList();
        }
        return List.of();
    }

    /** The jar comes first, and so hides today's classes of the same names. The rest supplies its libraries. */
    private static List<String> classPath(Path jar) {
        return Stream.concat(
                        Stream.of(jar.toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static URLClassLoader loader(Path jar) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath(jar)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
