package org.seriation.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds plugins in jars and folders that the JVM was not started with.
 *
 * <p>Each jar that declares plugins gets its own class loader, which searches that jar, then the rest of the path, then
 * the jars beside those on it. So two plugins may hold classes of the same name.
 */
final class PluginPath {
    private static final String DESCRIPTOR = "module-info.class";

    private final Set<Path> searched = new LinkedHashSet<>();
    private final Set<Path> neighbours = new LinkedHashSet<>();
    private final List<Found> found = new ArrayList<>();
    private final List<URLClassLoader> loaders = new ArrayList<>();

    private PluginPath() {}

    /** Loads the plugins in these jars, folders of jars and folders of classes, but for the jars named. */
    static PluginPath search(List<Path> jarsOrFolders, ClassLoader application, Set<String> skippedJars) {
        PluginPath path = new PluginPath();
        for (Path element : jarsOrFolders) {
            path.add(element);
        }
        for (Path jar : path.searched) {
            if (!skippedJars.contains(jar.toString())) {
                path.load(jar, application);
            }
        }
        return path;
    }

    List<Found> found() {
        return found;
    }

    /** Returns the class loaders that were opened, even for plugins that then failed to load. */
    List<URLClassLoader> loaders() {
        return loaders;
    }

    private void add(Path element) {
        if (!Files.exists(element)) {
            throw new IllegalArgumentException("the plugin path " + element + " does not exist");
        }
        Path real = Locations.real(element);
        boolean folder = Files.isDirectory(real);
        if (!folder || Files.isDirectory(real.resolve("META-INF")) || Files.exists(real.resolve(DESCRIPTOR))) {
            searched.add(real);
        }
        try {
            if (folder) {
                searched.addAll(jarsIn(real));
            } else {
                neighbours.addAll(jarsIn(real.resolveSibling(".")));
            }
        } catch (IOException | DirectoryIteratorException e) {
            if (folder) {
                unreadable(real, e);
            }
        }
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
                    jars.add(Locations.real(file));
                }
            }
        }
        Collections.sort(jars);
        return jars;
    }

    private void load(Path jar, ClassLoader application) {
        try {
            Map<Kind, Collection<String>> declared = declarations(jar);
            if (declared.isEmpty()) {
                return;
            }
            URLClassLoader loader = new PluginLoader(visibleFrom(jar), application);
            loaders.add(loader);
            for (Map.Entry<Kind, Collection<String>> classes : declared.entrySet()) {
                for (String className : classes.getValue()) {
                    found.add(Found.load(classes.getKey(), className, loader, jar.toString()));
                }
            }
        } catch (IOException | RuntimeException e) {
            unreadable(jar, e);
        }
    }

    private void unreadable(Path path, Exception cause) {
        String failure = "it cannot be read (" + Failures.explain(cause) + ")";
        found.add(Found.broken(null, String.valueOf(path.getFileName()), path.toString(), failure));
    }

    private URL[] visibleFrom(Path jar) throws MalformedURLException {
        Set<Path> visible = new LinkedHashSet<>();
        visible.add(jar);
        visible.addAll(searched);
        visible.addAll(neighbours);
        List<URL> addresses = new ArrayList<>();
        for (Path path : visible) {
            addresses.add(path.toUri().toURL());
        }
        return addresses.toArray(new URL[0]);
    }

    /** Returns the classes listed in META-INF/services or, where none is, in the module descriptor. */
    private static Map<Kind, Collection<String>> declarations(Path jar) throws IOException {
        Map<Kind, Collection<String>> declared = new EnumMap<>(Kind.class);
        try (ZipFile zip = Files.isDirectory(jar) ? null : new ZipFile(jar.toFile())) {
            for (Kind kind : Kind.values()) {
                InputStream services = open(jar, zip, kind.servicesFile());
                if (services != null) {
                    declared.put(kind, ServicesFile.classNames(services));
                }
            }
            try (InputStream descriptor = declared.isEmpty() ? open(jar, zip, DESCRIPTOR) : null) {
                if (descriptor != null) {
                    ModuleDescriptor module = ModuleDescriptor.read(descriptor);
                    for (Kind kind : Kind.values()) {
                        declared.put(kind, ModulePath.providers(module, kind));
                    }
                }
            }
        }
        return declared;
    }

    private static @Nullable InputStream open(Path root, @Nullable ZipFile zip, String name) throws IOException {
        if (zip == null) {
            return Files.exists(root.resolve(name)) ? Files.newInputStream(root.resolve(name)) : null;
        }
        ZipEntry entry = zip.getEntry(name);
        return entry == null ? null : zip.getInputStream(entry);
    }
}
