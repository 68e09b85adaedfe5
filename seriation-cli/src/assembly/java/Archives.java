import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Writes the archives that users download. The build runs it from source, on the application's class path.
 *
 * <p>Maven's assembly plugin would need a descriptor for each platform, and would spend most of its time compressing
 * jars again.
 *
 * @param root the project's folder
 * @param build the build folder of each module, relative to the module
 * @param repository Maven's local repository, where each library's pom names its licences
 * @param time the date of every entry, so that the same sources give the same bytes
 */
record Archives(Path root, String build, String version, Path repository, FileTime time) {
    private static final List<String> PLATFORMS =
            List.of("linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64");
    private static final List<String> DOCUMENTED =
            List.of("seriation-api", "seriation-core", "seriation-io", "seriation-testkit");
    private static final Predicate<String> FOR_OR_TOOLS =
            Pattern.compile("(ortools|protobuf-java|jna)(-.*)?").asMatchPredicate();
    private static final Predicate<String> LEGAL = Pattern.compile(
                    "(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copying|AL2|LGPL)[^/]*(?<!\\.class)")
            .asMatchPredicate();

    /** A jar, with the licences that its pom names and the texts that go with it. Our own jars have neither. */
    private record Library(String artifact, Path jar, List<String> licences, Map<String, byte[]> texts) {
        boolean runsOn(String platform) {
            return PLATFORMS.stream().noneMatch(other -> !other.equals(platform) && artifact.endsWith(other));
        }
    }

    public static void main(String[] arguments) throws Exception {
        FileTime time = FileTime.from(Instant.parse(arguments[4]));
        new Archives(Path.of(arguments[0]), arguments[1], arguments[2], Path.of(arguments[3]), time).writeAll();
    }

    private void writeAll() throws Exception {
        SortedMap<String, byte[]> common = commonFiles();
        List<Library> libraries = libraries();
        write("", common, libraries, library -> true, "tar.gz", "zip");
        write("-small", common, libraries, library -> !FOR_OR_TOOLS.test(library.artifact()), "tar.gz", "zip");
        for (String platform : PLATFORMS) {
            String format = platform.startsWith("win") ? "zip" : "tar.gz";
            write("-" + platform, common, libraries, library -> library.runsOn(platform), format);
        }
    }

    private SortedMap<String, byte[]> commonFiles() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put("README.md", Files.readAllBytes(root.resolve("README.md")));
        files.put("licences/Apache-2.0.txt", Files.readAllBytes(ownTexts().resolve("Apache-2.0.txt")));
        entries(app().resolve("lib/seriation-io-" + version + ".jar"), name -> name.endsWith("page/LICENSE"))
                .forEach((name, bytes) -> files.put("licences/uPlot/LICENSE", bytes));
        addFolder(files, "", root.resolve("seriation-cli/src/dist"));
        addFolder(files, "completion/", app().resolve("completion"));
        addFolder(files, "docs/", root.resolve("docs"));
        addFolder(files, "examples/", root.resolve("examples"));
        for (String module : DOCUMENTED) {
            Path jar = root.resolve(module).resolve(build).resolve(module + "-" + version + "-javadoc.jar");
            if (Files.exists(jar)) {
                entries(jar, name -> !name.startsWith("META-INF"))
                        .forEach((name, bytes) -> files.put("javadoc/" + module + "/" + name, bytes));
            } else {
                System.err.println("The archives have no Javadoc for " + module + ", since it was not built.");
            }
        }
        return files;
    }

    private List<Library> libraries() throws Exception {
        Map<Path, Path> origins = new TreeMap<>();
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            origins.put(Path.of(jar).getFileName(), Path.of(jar));
        }
        List<Library> libraries = new ArrayList<>();
        for (Path jar : walk(app().resolve("lib"))) {
            boolean ours = jar.getFileName().toString().matches("(seriation|solver)-.*");
            libraries.add(ours ? new Library("", jar, List.of(), Map.of()) : library(origins.get(jar.getFileName())));
        }
        return libraries;
    }

    /** Describes a jar of the repository, which lies at group/artifact/version/. */
    private Library library(Path jar) throws Exception {
        String artifact = jar.getParent().getParent().getFileName().toString();
        Path pom = jar.resolveSibling(artifact + "-" + jar.getParent().getFileName() + ".pom");
        List<String> licences = licences(pom);
        Map<String, byte[]> texts = new TreeMap<>();
        entries(jar, LEGAL).forEach((name, bytes) -> texts.put(name.replace("META-INF/", ""), bytes));
        addFolder(texts, "", ownTexts().resolve(artifact));
        if (licences.isEmpty() || (texts.isEmpty() && licences.stream().noneMatch(name -> name.contains("Apache")))) {
            throw new IllegalStateException(jar.getFileName() + " must name a licence in its pom, and have its text in"
                    + " the jar or in " + ownTexts().resolve(artifact));
        }
        return new Library(artifact, jar, licences, texts);
    }

    private List<String> licences(Path pom) throws Exception {
        Document model =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(pom.toFile());
        XPath query = XPathFactory.newDefaultInstance().newXPath();
        NodeList names = (NodeList) query.evaluate("/project/licenses/license/name", model, XPathConstants.NODESET);
        List<String> licences = new ArrayList<>();
        for (int i = 0; i < names.getLength(); i++) {
            licences.add(names.item(i).getTextContent().strip());
        }
        String parent = query.evaluate("/project/parent/artifactId", model);
        if (!licences.isEmpty() || parent.isEmpty()) {
            return licences;
        }
        String group = query.evaluate("/project/parent/groupId", model).replace('.', '/');
        String release = query.evaluate("/project/parent/version", model);
        return licences(repository.resolve(Path.of(group, parent, release, parent + "-" + release + ".pom")));
    }

    private void write(
            String suffix,
            SortedMap<String, byte[]> common,
            List<Library> libraries,
            Predicate<Library> wanted,
            String... formats)
            throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>(common);
        StringBuilder notice = new StringBuilder("""
                These jars in lib/ are other people's work, each under the licences that it names. The files listed
                below a jar are in licences/, as is the Apache License, Version 2.0.

                uPlot, inside seriation-io's jar: MIT
                    uPlot/LICENSE
                """);
        for (Library library : libraries.stream().filter(wanted).toList()) {
            files.put("lib/" + library.jar().getFileName(), Files.readAllBytes(library.jar()));
            if (!library.licences().isEmpty()) {
                notice.append("\n" + library.jar().getFileName() + ": " + String.join("; ", library.licences()) + "\n");
            }
            library.texts().forEach((name, bytes) -> {
                files.put("licences/" + library.artifact() + "/" + name, bytes);
                notice.append("    " + library.artifact() + "/" + name + "\n");
            });
        }
        files.put("NOTICE.txt", notice.toString().getBytes(UTF_8));

        String top = "seriate-" + version;
        SortedMap<String, byte[]> entries = new TreeMap<>();
        files.forEach((name, bytes) -> {
            String path = top + "/" + name;
            entries.put(path, bytes);
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                entries.put(path.substring(0, slash + 1), new byte[0]);
            }
        });
        for (String format : formats) {
            Path file = root.resolve("seriation-cli").resolve(build).resolve(top + suffix + "." + format);
            if (format.equals("zip")) {
                zip(entries, file);
            } else {
                tar(entries, file);
            }
        }
    }

    private void zip(SortedMap<String, byte[]> entries, Path file) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(each.getKey());
                entry.setMethod(compressed(each.getKey()) ? ZipEntry.STORED : ZipEntry.DEFLATED);
                entry.setUnixMode(mode(each.getKey()));
                entry.setTime(time);
                zip.putArchiveEntry(entry);
                zip.write(each.getValue());
                zip.closeArchiveEntry();
            }
        }
    }

    private void tar(SortedMap<String, byte[]> entries, Path file) throws IOException {
        try (Gzip gzip = new Gzip(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
                TarArchiveOutputStream tar = new TarArchiveOutputStream(gzip)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(each.getKey());
                entry.setSize(each.getValue().length);
                entry.setMode(mode(each.getKey()));
                entry.setModTime(time);
                gzip.setLevel(compressed(each.getKey()) ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
                tar.putArchiveEntry(entry);
                tar.write(each.getValue());
                tar.closeArchiveEntry();
            }
        }
    }

    private static boolean compressed(String name) {
        return name.endsWith(".jar");
    }

    private static int mode(String name) {
        return name.endsWith("/") ? 040755 : name.endsWith("/bin/seriate") ? 0100755 : 0100644;
    }

    private Path app() {
        return root.resolve("seriation-cli/target/app");
    }

    /** Holds the texts that some libraries leave out of their jars. */
    private Path ownTexts() {
        return root.resolve("seriation-cli/src/assembly/licences");
    }

    private static void addFolder(Map<String, byte[]> files, String prefix, Path folder) throws IOException {
        for (Path file : Files.exists(folder) ? walk(folder) : List.<Path>of()) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (!name.matches("(.*/)?(target|__pycache__|\\.[^/]*)(/.*)?")) {
                files.put(prefix + name, Files.readAllBytes(file));
            }
        }
    }

    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Map<String, byte[]> entries(Path jar, Predicate<String> named) throws IOException {
        Map<String, byte[]> found = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && named.test(entry.getName())) {
                    found.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return found;
    }

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
        }

        void setLevel(int level) {
            def.setLevel(level);
        }
    }
}
