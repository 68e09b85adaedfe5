package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.io.Dataset;

/** Holds the direction of dependencies to the lists of packages in the manual. */
class ArchitectureTest {
    @ParameterizedTest
    @CsvSource({"core, org.seriation", "io, org.seriation.io"})
    void aPackageUsesOnlyThoseBelowIt(String module, String root) throws IOException {
        Map<String, Integer> lines = lines(module);
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-"))
                .importPackages(root);
        Set<String> seen = new TreeSet<>();
        Set<String> upwards = new TreeSet<>();
        for (JavaClass user : classes) {
            String from = packageOf(user, root);
            if (from == null) {
                continue;
            }
            seen.add(from);
            user.getDirectDependenciesFromSelf().forEach(dependency -> {
                JavaClass used = dependency.getTargetClass().getBaseComponentType();
                String to = packageOf(used, root);
                if (to != null
                        && !to.equals(from)
                        && !isShared(used, root)
                        && lines.getOrDefault(to, 0) <= lines.getOrDefault(from, 0)) {
                    upwards.add(user.getName() + " uses " + used.getName());
                }
            });
        }
        assertThat(seen).containsExactlyInAnyOrderElementsOf(lines.keySet());
        assertThat(upwards).isEmpty();
    }

    private static boolean isShared(JavaClass type, String root) {
        return type.getPackageName().equals(root)
                && (type.isEnum() || type.isAssignableTo(Exception.class) || type.isEquivalentTo(Dataset.class));
    }

    /** Returns the package just under the root, or null for a class of another module. */
    private static String packageOf(JavaClass type, String root) {
        String name = type.getPackageName();
        if (!name.startsWith(root + ".")) {
            return name.equals(root) ? "(root)" : null;
        }
        String first = name.substring(root.length() + 1).replaceFirst("\\..*", "");
        Set<String> otherModules =
                Set.of("api", "io", "cli", "testkit", "networks", "formulations", "methods", "solver", "benchmarks");
        return otherModules.contains(first) ? null : first;
    }

    private static Map<String, Integer> lines(String module) throws IOException {
        List<String> page = Files.readAllLines(Path.of("../docs/architecture.md"));
        Map<String, Integer> lines = new HashMap<>();
        for (int k = page.indexOf("```" + module) + 1; !page.get(k).equals("```"); k++) {
            for (String name : page.get(k).replaceFirst("  .*", "").split(" ", -1)) {
                lines.put(name, k);
            }
        }
        return lines;
    }
}
